#include "core/base/interfacelanguage.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/testing.h"

#include <QDialogButtonBox>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>

using namespace steward;
using namespace steward::testing;

class DutchWindowTest final : public QObject
{
    Q_OBJECT

    /// The entries of a menu that share their underlined letter with an earlier one.
    static QStringList mnemonicClashesIn(const QWidget *menu)
    {
        QMap<QKeySequence, QString> taken;
        QStringList clashes;
        for (const QAction *action : menu->actions()) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            if (!key.isEmpty() && taken.contains(key))
                clashes.append(taken[key] + " and " + action->text());
            taken.insert(key, action->text());
            if (QMenu *submenu = action->menu()) {
                emit submenu->aboutToShow();
                clashes += mnemonicClashesIn(submenu);
            }
        }
        return clashes;
    }

private slots:
    void cleanup() { useInterfaceLanguage("en"); }

    void speaksDutch()
    {
        useInterfaceLanguage("nl");
        Driver driver(QByteArray("ex:d a dcat:Dataset; dct:issued 'soon' ."));
        QCOMPARE(driver.window.menuBar()->actions().first()->text(), "&Bestand");
        QVERIFY(driver.field("dct:issued")->messages().value(0).contains("geen geldige datum"));

        const QAction *undo = driver.window.findChild<QAction *>("undo");
        QCOMPARE(undo->text(), "&Ongedaan maken");
        driver.fill("dct:issued", "15 maart 2024");
        QVERIFY(driver.values("dct:issued").value(0).text().startsWith("2024-03-15"));
        QVERIFY(undo->text().startsWith("&Ongedaan maken: "));
    }

    void qtsOwnTextsAreDutchToo()
    {
        useInterfaceLanguage("nl");
        const QDialogButtonBox buttons(QDialogButtonBox::Cancel);
        QCOMPARE(buttons.button(QDialogButtonBox::Cancel)->text().remove(u'&'), "Annuleren");
    }

    void mnemonicsAreUniqueInEachMenu_data()
    {
        QTest::addColumn<QString>("language");
        for (const QString &language : interfaceLanguages())
            QTest::newRow(qPrintable(language)) << language;
    }

    void mnemonicsAreUniqueInEachMenu()
    {
        QFETCH(QString, language);
        useInterfaceLanguage(language);
        Driver driver(exampleText());
        driver.trigger("showTable");
        QStringList clashes = mnemonicClashesIn(driver.window.menuBar());
        for (const QWidget *widget : driver.window.findChildren<QWidget *>()) {
            if (widget->contextMenuPolicy() == Qt::ActionsContextMenu)
                clashes += mnemonicClashesIn(widget);
        }
        QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join("; ")));
    }

    void remembersTheChoiceAndSaysWhenItApplies()
    {
        Driver driver;
        const QList<QAction *> choices =
            driver.window.findChild<QMenu *>("languageMenu")->actions();
        QCOMPARE(choices.size(), 3);
        QVERIFY(choices[0]->isChecked());
        QCOMPARE(choices[2]->text(), "&Nederlands");

        choices[2]->trigger();
        QCOMPARE(driver.settings.language(), "nl");
        QVERIFY(driver.dialogs.told.value(0).contains("when you next start"));
        choices[1]->trigger();
        QCOMPARE(driver.settings.language(), "en");
        QCOMPARE(driver.dialogs.told.size(), 1);
    }

    void anUnknownSettingMeansTheSystem()
    {
        Driver driver;
        driver.settings.setLanguage("de");
        QCOMPARE(driver.settings.language(), QString());
    }
};

STEWARD_TEST(DutchWindowTest)
#include "dutchwindowtest.moc"
