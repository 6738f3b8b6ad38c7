#include "tests/support/gui/driver.h"
#include "tests/support/testing.h"

#include <QDockWidget>
#include <QScreen>
#include <QSettings>
#include <QToolBar>

using namespace steward;
using namespace steward::testing;

class WindowLayoutTest final : public QObject
{
    Q_OBJECT

    /// Each panel that is open, with its side.
    static QStringList panelsOf(const MainWindow &window)
    {
        Driver::settle();
        QStringList panels;
        for (QDockWidget *dock : window.findChildren<QDockWidget *>()) {
            if (dock->isVisible())
                panels.append(
                    dock->objectName()
                    + (window.dockWidgetArea(dock) == Qt::LeftDockWidgetArea ? " left" : " right"));
        }
        panels.sort();
        return panels;
    }

    static void rearrange(Driver &driver)
    {
        auto *records = driver.find<QDockWidget>("recordsDock");
        driver.find("problemsDock")->close();
        driver.window.addDockWidget(Qt::RightDockWidgetArea, records);
        driver.window.resizeDocks({records}, {333}, Qt::Horizontal);
        Driver::settle();
    }

    static void startAgain(MainWindow &window)
    {
        window.show();
        window.files().openExample();
        Driver::settle();
    }

    const QStringList m_usual{"problemsDock right", "recordsDock left"};

private slots:
    void panelsComeBackAfterTheStartPage()
    {
        Driver driver("ex:it a dcat:Distribution .");
        QCOMPARE(panelsOf(driver.window), m_usual);
        rearrange(driver);
        driver.trigger("close");
        QCOMPARE(panelsOf(driver.window), QStringList());
        QVERIFY(driver.findAll("toolBar").isEmpty());
        driver.trigger("example");
        QCOMPARE(panelsOf(driver.window), QStringList("recordsDock right"));
        QCOMPARE(driver.find("recordsDock")->width(), 333);
        QCOMPARE(driver.findAll("toolBar").size(), 1);
    }

    void theNextStartLooksTheSame()
    {
        Driver driver("ex:it a dcat:Distribution .");
        rearrange(driver);
        driver.window.resize(760, 500);
        Driver::settle();
        const QSize size = driver.window.size();
        QVERIFY(driver.window.close());
        MainWindow next(driver.dialogs, driver.settings);
        QCOMPARE(next.size(), size);
        startAgain(next);
        QCOMPARE(panelsOf(next), QStringList("recordsDock right"));
    }

    void resetBringsBackTheUsualLayout()
    {
        Driver driver("ex:it a dcat:Distribution .");
        rearrange(driver);
        driver.trigger("showSource");
        driver.find("toolBar")->hide();
        driver.trigger("resetLayout");
        QCOMPARE(panelsOf(driver.window), m_usual);
        QCOMPARE(driver.findAll("toolBar").size(), 1);

        rearrange(driver);
        driver.trigger("close");
        driver.trigger("resetLayout");
        QCOMPARE(panelsOf(driver.window), QStringList());
        driver.trigger("example");
        QCOMPARE(panelsOf(driver.window), m_usual);
    }

    void aPlaceOffTheScreenIsNotKept()
    {
        Driver driver;
        driver.window.setGeometry(9000, 9000, 600, 400);
        QVERIFY(driver.window.close());
        MainWindow next(driver.dialogs, driver.settings);
        next.show();
        QVERIFY(next.screen()->availableGeometry().contains(next.geometry().center()));
    }

    void damagedValuesGiveTheUsualLayout()
    {
        Driver driver("ex:it a dcat:Distribution .");
        rearrange(driver);
        QVERIFY(driver.window.close());
        QSettings store(driver.folder.filePath("settings/settings.ini"), QSettings::IniFormat);
        for (const char *key : {"window/geometry", "window/arrangement"}) {
            QVERIFY(store.contains(key));
            store.setValue(key, store.value(key).toString().replace(40, 8, "7fffffff"));
        }
        MainWindow next(driver.dialogs, driver.settings);
        startAgain(next);
        QCOMPARE(panelsOf(next), m_usual);
        QCOMPARE(driver.settings.recentFiles().size(), 1);
    }
};

STEWARD_TEST(WindowLayoutTest)
#include "windowlayouttest.moc"
