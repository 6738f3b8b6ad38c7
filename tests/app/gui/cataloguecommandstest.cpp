#include "app/gui/reviewdialog.h"
#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QDialog>
#include <QListView>
#include <QPushButton>
#include <QTableView>
#include <QTimer>

using namespace steward;
using namespace steward::testing;

class CatalogueCommandsTest final : public QObject
{
    Q_OBJECT

    static QByteArray datasets(int count)
    {
        QByteArray turtle;
        for (int number = 0; number < count; ++number)
            turtle +=
                "ex:d" + QByteArray::number(number)
                + " a dcat:Dataset; dct:title 'Old study'@en; dcat:contactPoint "
                  "[ a vcard:Kind; vcard:fn 'Desk'; vcard:hasEmail <mailto:a@example.org> ] .\n";
        return turtle;
    }

    static qsizetype countOf(Driver &driver, const QByteArray &property, const QByteArray &value)
    {
        return qsizetype(driver.graph().subjects(term(property), term(value)).size());
    }

    static bool undoesInOneStep(Driver &driver, const QByteArray &turtle)
    {
        driver.trigger("undo");
        return sameGraph(driver.graph(), graphOf(turtle));
    }

private slots:
    void replacesAfterAPreview()
    {
        Driver driver(datasets(3));
        driver.trigger("findAndReplace");
        driver.find<QLineEdit>("soughtText")->setText("old");
        driver.find<QLineEdit>("replacementText")->setText("New");
        driver.click("previewReplace");
        QCOMPARE(driver.dialogs.reviews.last().rows.size(), 3);
        QCOMPARE(driver.session().history().count(), 0);
        driver.dialogs.answers = {0};
        driver.click("previewReplace");
        QCOMPARE(countOf(driver, "dct:title", "'New study'@en"), 3);
        QVERIFY(undoesInOneStep(driver, datasets(3)));
    }

    void mergesContactPoints()
    {
        Driver driver(datasets(3));
        driver.dialogs.answers = {0};
        driver.trigger("mergeAgents");
        QCOMPARE(countOf(driver, "vcard:fn", "'Desk'"), 1);
        QCOMPARE(driver.graph().referenceCount(driver.values("dcat:contactPoint").first()), 3);
        QVERIFY(undoesInOneStep(driver, datasets(3)));
    }

    void mergesAFile()
    {
        Driver driver(datasets(1));
        driver.dialogs.paths = {
            writeFile(driver.folder.filePath("b.ttl"), withPrefixes(datasets(3)))};
        driver.dialogs.answers = {0};
        driver.trigger("mergeFiles");
        QVERIFY(sameGraph(driver.graph(), graphOf(datasets(3))));
        QVERIFY(undoesInOneStep(driver, datasets(1)));
    }

    void exportAsksBeforeReplacing()
    {
        Driver driver(datasets(3));
        driver.window.workspace().setSelectionSource([] {
            return QList{term("ex:d0"), term("ex:d2")};
        });
        const QString first = writeFile(driver.folder.filePath("old-study.ttl"), "mine");
        driver.dialogs.paths = {driver.folder.path(), driver.folder.path()};
        driver.dialogs.answers = {1};
        driver.trigger("exportChosen");
        QCOMPARE(readFile(first), "mine");
        driver.dialogs.answers = {1, 0};
        driver.trigger("exportChosen");
        const Result<ParsedRdf> written = readRdfFile(first);
        VERIFY_OK(written);
        QVERIFY(sameGraph(written->graph, graphOf(datasets(1))));
        QVERIFY(readFile(driver.folder.filePath("old-study_2.ttl")).contains("d2"));
    }

    void fixesAGroupWithOneValue()
    {
        Driver driver(datasets(100));
        auto *list = driver.find<QListView>("problemList");
        const QAbstractItemModel &model = *list->model();
        const QModelIndexList found = model.match(model.index(0, 0), Qt::AccessibleTextRole,
                                                  "Keywords missing: 100 datasets");
        QCOMPARE(found.size(), 1);
        const int collapsed = model.rowCount();
        list->scrollTo(found.first());
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(found.first()).center());
        Driver::settle();
        QCOMPARE(model.rowCount(), collapsed + 51);
        driver.dialogs.texts = {"heart"};
        driver.dialogs.answers = {0};
        driver.click("groupValue");
        QTRY_COMPARE(countOf(driver, "dcat:keyword", "'heart'@en"), 100);
        QCOMPARE(model.rowCount(), collapsed - 1);
        QVERIFY(undoesInOneStep(driver, datasets(100)));
    }

    void nextProblemWalksThroughAGroup()
    {
        Driver driver(datasets(52));
        for (int number = 0; number < 53; ++number) {
            driver.trigger("nextProblem");
            QCOMPARE(driver.window.workspace().current(),
                     term("ex:d" + QByteArray::number(number % 52)));
        }
    }

    void picksAmongVeryManyRows()
    {
        constexpr int count = 100'000;
        const Dialogs::Review review{
            "Title", {}, {"A", "B"}, QList<QStringList>(count, {"a", "b"}), {"Go"}};
        QTimer::singleShot(0, this, [] {
            auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
            auto *table = dialog->findChild<QTableView *>();
            table->setCurrentIndex(table->model()->index(count - 1, 0));
            QTest::keyClick(table, Qt::Key_Space);
            for (QPushButton *button : dialog->findChildren<QPushButton *>()) {
                if (button->text() == "Go")
                    button->click();
            }
        });
        const QList<bool> ticks =
            showPicking(review, QList<bool>(count), nullptr).value_or(QList<bool>());
        QCOMPARE(ticks.indexOf(true), count - 1);
    }
};

STEWARD_TEST(CatalogueCommandsTest)
#include "cataloguecommandstest.moc"
