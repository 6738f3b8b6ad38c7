#include "app/gui/desktopdialogs.h"
#include "tests/support/gui/dialogplayer.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMenuBar>
#include <QTableView>
#include <QTimer>

using namespace steward;
using namespace steward::testing;

/// The window's menus, panes and dialogs, worked without a mouse.
class KeyboardTest final : public QObject
{
    Q_OBJECT

    static QString focused()
    {
        return QApplication::focusWidget() ? QApplication::focusWidget()->objectName() : QString();
    }

    /// The controls that one round of Tab misses, or that have no name.
    static QStringList faultsIn(QWidget &window)
    {
        QSet<const QWidget *> reached;
        for (int step = 0; step < 150; ++step) {
            reached.insert(window.focusWidget());
            QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, Qt::Key_Tab);
        }
        QStringList faults;
        for (QWidget *control : window.findChildren<QWidget *>()) {
            // The arrows lead to other radio buttons, and a panel's tab comes up with its panel.
            if (!control->isVisible() || !control->isEnabled() || control->focusProxy()
                || !(control->focusPolicy() & Qt::TabFocus) || control->inherits("QRadioButton")
                || control->inherits("QTabBar"))
                continue;
            const QString name =
                QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name);
            const QString which =
                control->metaObject()->className() + (' ' + control->objectName()) + ' ' + name;
            if (!reached.contains(control))
                faults.append(which + " is passed over");
            if (name.isEmpty())
                faults.append(which + " has no name");
        }
        return faults;
    }

    static QStringList faultsInDialog(const std::function<void()> &open, const QString &name = {})
    {
        QStringList faults{"No dialog came."};
        const DialogPlayer player({{name, [&faults](QDialog &dialog) {
                                        dialog.activateWindow();
                                        if (QTest::qWaitForWindowActive(&dialog))
                                            faults = faultsIn(dialog);
                                        dialog.reject();
                                    }}});
        open();
        std::ignore = QTest::qWaitFor([&player] { return player.isFinished(); });
        return faults;
    }

    static constexpr const char *dataset = R"(ex:it a dcat:Dataset ; dct:title "Sleep study"@en .)";

private slots:
    void controlNStartsADataset()
    {
        Driver driver;
        driver.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(driver.window.workspace().session());
        QVERIFY(driver.values("rdf:type").contains(term("dcat:Dataset")));
    }

    void noTwoCommandsShareAKey()
    {
        Driver driver(dataset);
        QStringList keys;
        for (const QMenu *menu : driver.window.findChildren<QMenu *>()) {
            if (!driver.window.menuBar()->actions().contains(menu->menuAction()))
                continue;
            for (const QAction *action : menu->actions()) {
                for (const QKeySequence &key : action->shortcuts())
                    keys.append(key.toString());
                if (const QKeySequence key = QKeySequence::mnemonic(action->text()); !key.isEmpty())
                    keys.append(menu->title() + ' ' + key.toString());
            }
        }
        QVERIFY(keys.contains("Ctrl+S"));
        for (const QString &key : std::as_const(keys))
            QVERIFY2(keys.count(key) == 1, qPrintable(key));
    }

    void aCommandsKeyDeletesNoText()
    {
        Driver driver(dataset);
        driver.line("dct:title")->setFocus();
        driver.press(Qt::Key_U, Qt::ControlModifier);
        QCOMPARE(driver.line("dct:title")->text(), "Sleep study");
        QCOMPARE(driver.findAll("source").size(), 1);
    }

    void theEditMenuActsWhereTheCursorIs()
    {
        Driver driver(dataset);
        driver.line("dct:title")->setFocus();
        driver.trigger("selectAll");
        driver.trigger("cut");
        QCOMPARE(QApplication::clipboard()->text(), "Sleep study");
        driver.find("input", driver.field("dct:description"))->setFocus();
        driver.trigger("paste");
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.values("dct:title"), QList<Term>());
        QCOMPARE(driver.values("dct:description").value(0).text(), "Sleep study");

        driver.find("changeAddress")->setFocus();
        QVERIFY(!driver.window.findChild<QAction *>("paste")->isEnabled());
    }

    void aSelectionLastsUntilTheMenuIsReached()
    {
        Driver driver(dataset);
        driver.line("dct:title")->setFocus();
        driver.press(Qt::Key_A, Qt::ControlModifier);
        driver.press(Qt::Key_E, Qt::AltModifier);
        driver.press(Qt::Key_T);
        QCOMPARE(driver.line("dct:title")->text(), QString());
    }

    void theEditMenuCopiesFromTheTable()
    {
        Driver driver(dataset);
        QApplication::clipboard()->clear();
        driver.trigger("showTable");
        driver.find("recordTable")->setFocus();
        driver.trigger("selectAll");
        driver.trigger("copy");
        QVERIFY(QApplication::clipboard()->text().contains("Sleep study"));
    }

    void helpListsTheKeys()
    {
        Driver driver;
        driver.press(Qt::Key_F1);
        const Dialogs::Review help = driver.dialogs.reviews.value(0);
        QVERIFY(help.introduction.contains("manual"));
        QVERIFY(help.rows.contains(QStringList{"Next Problem", "F8"}));
        QVERIFY(help.rows.contains(QStringList{"Source", "Ctrl+U"}));
    }

    void f6GoesRoundThePanesAndBackToTheSameField()
    {
        Driver driver(dataset);
        driver.trigger("showSource");
        QWidget *field = driver.line("dcat:keyword");
        field->setFocus();
        for (const char *expected : {"problemList", "source", "recordTree"}) {
            driver.press(Qt::Key_F6);
            QCOMPARE(focused(), expected);
            QTRY_VERIFY(!QApplication::focusWidget()->visibleRegion().isEmpty());
        }
        driver.press(Qt::Key_F6);
        QCOMPARE(QApplication::focusWidget(), field);
        driver.press(Qt::Key_F6, Qt::ShiftModifier);
        QCOMPARE(focused(), "recordTree");
    }

    void shiftF10OpensTheContextMenu()
    {
        Driver driver(dataset);
        driver.find("recordTree")->setFocus();
        QList<QAction *> offered;
        QTimer closer;
        closer.callOnTimeout([&offered] {
            if (QWidget *menu = QApplication::activePopupWidget()) {
                offered = menu->actions();
                menu->close();
            }
        });
        closer.start();
        driver.press(Qt::Key_F10, Qt::ShiftModifier);
        QVERIFY(offered.contains(driver.window.findChild<QAction *>("duplicateRecord")));
    }

    void enterPressesALink()
    {
        Driver driver(R"(ex:it a dcat:Dataset ; dcat:keyword "sleep"@en .)");
        driver.find("remove", driver.field("dcat:keyword"))->setFocus();
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.values("dcat:keyword"), QList<Term>());
    }

    void typingOnAfterATabRemovesNothing()
    {
        Driver driver(R"(ex:it a dcat:Dataset ; dct:identifier "1" .)");
        QWidget *remove = driver.find("remove", driver.field("dct:identifier"));
        remove->setFocus();
        QTest::keyClicks(remove, "two words");
        QCOMPARE(driver.values("dct:identifier").size(), 1);

        driver.press(Qt::Key_Tab, Qt::ShiftModifier);
        driver.press(Qt::Key_Tab);
        driver.press(Qt::Key_Space);
        QCOMPARE(driver.values("dct:identifier"), QList<Term>());
    }

    void aDayIsPickedFromTheCalendar()
    {
        Driver driver(
            R"(ex:it a dcat:Dataset ; dct:issued "2024-03-15T00:00:00Z"^^xsd:dateTime .)");
        driver.line("dct:issued")->setFocus();
        driver.press(Qt::Key_Down, Qt::AltModifier);
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_Return);
        QVERIFY(driver.values("dct:issued").value(0).text().startsWith("2024-03-16"));
    }

    void tabReachesAllOfTheStartPageTheTableAndThePanels()
    {
        Driver driver;
        QCOMPARE(faultsIn(driver.window), QStringList());
        driver.trigger("example");
        driver.trigger("showTable");
        driver.trigger("showSource");
        driver.window.findChild<QWidget *>("reportDock")->show();
        Driver::settle();
        QCOMPARE(faultsIn(driver.window), QStringList());
    }

    void tabGoesRoundTheWindowAfterTheFormHasGrown()
    {
        Driver driver(dataset);
        driver.press(Qt::Key_F9);
        driver.click("add", driver.field("dct:title"));
        QCOMPARE(faultsIn(driver.window), QStringList());
    }

    void tabLeadsOutOfACellsEditor()
    {
        Driver driver(dataset);
        driver.trigger("showTable");
        auto *table = driver.find<QTableView>("recordTable");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, table->model()->columnCount() - 1));
        driver.press(Qt::Key_F2);
        QCOMPARE(focused(), "input");
        for (int step = 0; step < 10 && !table->hasFocus(); ++step)
            driver.press(Qt::Key_Tab);
        QVERIFY(table->hasFocus());
    }

    void tabReachesAllOfTheLookUpTheTemplatesAndThePreview()
    {
        Driver driver(dataset);
        driver.dialogs.texts = {"Study"};
        driver.trigger("saveTemplate");
        QCOMPARE(faultsInDialog([&] { driver.trigger("manageTemplates"); }, "templatesDialog"),
                 QStringList());
        QCOMPARE(faultsInDialog([&] { driver.trigger("preview"); }, "previewDialog"),
                 QStringList());
        QCOMPARE(faultsInDialog([&] { driver.click("lookUp", driver.field("dct:publisher")); }),
                 QStringList());
    }

    void tabReachesAllOfEachDialog()
    {
        Driver driver(dataset);
        for (const char *command : {"findAndReplace", "lists", "services"})
            QCOMPARE(faultsInDialog([&] { driver.trigger(command); }), QStringList());
        driver.trigger("showTable");
        driver.find("recordTable")->setFocus();
        driver.trigger("selectAll");
        QCOMPARE(faultsInDialog([&] { driver.trigger("changeField"); }, "bulkEdit"), QStringList());
        DesktopDialogs real;
        const Dialogs::Question question{"Which?", {}, {"One", "Two"}};
        QCOMPARE(faultsInDialog([&] { real.ask(question); }), QStringList());
        QCOMPARE(faultsInDialog([&] { real.askText("Title", "Name", {}); }), QStringList());
        QCOMPARE(faultsInDialog([&] {
                     real.choose({"Title", {}, {question, question}});
                 }),
                 QStringList());
        QCOMPARE(faultsInDialog([&] {
                     real.review({"Title", {}, {"Row"}, {{"a"}}, {"One", "Two"}});
                 }),
                 QStringList());
    }
};

STEWARD_TEST(KeyboardTest)
#include "keyboardtest.moc"
