#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QDropEvent>
#include <QLabel>
#include <QListView>
#include <QMimeData>
#include <QTreeView>

using namespace steward;
using namespace steward::testing;

class WindowTest final : public QObject
{
    Q_OBJECT

    /// The tree as text: "Catalogue(Dataset(…)) …".
    static QString outline(const QAbstractItemModel &model, const QModelIndex &parent = {})
    {
        QStringList rows;
        for (int row = 0; row < model.rowCount(parent); ++row) {
            const QModelIndex index = model.index(row, 0, parent);
            const QString below = outline(model, index);
            rows.append(index.data().toString()
                        + (below.isEmpty() ? QString() : '(' + below + ')'));
        }
        return rows.join(' ');
    }

    static QString outline(Driver &driver)
    {
        return outline(*driver.find<QTreeView>("recordTree")->model());
    }

    const QByteArray m_catalogue = R"(
        ex:c a dcat:Catalog; dct:title 'C'; dcat:dataset ex:d; dct:publisher ex:us .
        ex:d a dcat:Dataset; dct:title 'D'; dct:identifier '1'; dcat:distribution ex:f; dct:publisher ex:us;
            dcat:contactPoint [ vcard:fn 'Desk'; vcard:hasEmail 'desk' ] .
        ex:f a dcat:Distribution; dct:title 'F' .
        ex:us foaf:name 'Us' .)";

private slots:
    void exampleOpensWithoutProblems()
    {
        Driver driver;
        driver.click("openExample");
        QCOMPARE(driver.find<QLabel>("problemSummary")->text(), "No problems");
        QVERIFY(driver.session().document().path().isEmpty());
    }

    void untouchedNewFormInvites()
    {
        Driver driver;
        driver.click("newDataset");
        QVERIFY(driver.findAll("message").isEmpty());
        QCOMPARE(driver.find<QLabel>("problemSummary")->text(), "8 fields to fill in");
        QCOMPARE(driver.find<QLabel>("mandatoryCount")->text(), "2 of 10 mandatory fields");
        QVERIFY(driver.window.close());
        QVERIFY(driver.dialogs.questions.isEmpty());
    }

    void droppedFileOpensAndBecomesRecent()
    {
        Driver driver;
        QMimeData dropped;
        dropped.setUrls(
            {QUrl::fromLocalFile(writeFile(driver.filePath(), withPrefixes(m_catalogue)))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        QCOMPARE(driver.form()->record(), term("ex:c"));
        driver.trigger("close");
        driver.click("recentFile");
        QCOMPARE(driver.form()->record(), term("ex:c"));
    }

    void unreadableFileLeavesTheOpenOne()
    {
        Driver driver(m_catalogue);
        driver.dialogs.paths = {
            writeFile(driver.folder.filePath("bad.ttl"), "<rdf:RDF xmlns:rdf='a:'>\n<a></b>")};
        driver.trigger("open");
        QVERIFY(driver.dialogs.errors.value(0).contains("Line "));
        QCOMPARE(driver.form()->record(), term("ex:c"));
    }

    void failedSaveKeepsTheWork()
    {
        Driver driver(m_catalogue);
        driver.fill("dct:title", "Changed");
        driver.dialogs.paths = {driver.folder.filePath("absent/a.ttl")};
        driver.trigger("saveAs");
        QVERIFY(driver.dialogs.errors.value(0).contains("not saved"));
        QVERIFY(driver.window.isWindowModified());
        QCOMPARE(driver.session().document().path(), driver.filePath());
    }

    void treeShowsRecordsByTitle()
    {
        Driver driver(m_catalogue);
        QCOMPARE(outline(driver), "C(D(F)) People and organisations(Us)");
        auto *tree = driver.find<QTreeView>("recordTree");
        QCOMPARE(tree->currentIndex().siblingAtColumn(1).data().toInt(), 2);
        tree->setFocus();
        driver.press(Qt::Key_Down);
        driver.fill("dct:title", "Renamed");
        driver.find("recordFilter")->setFocus();
        driver.type("renam");
        QCOMPARE(outline(driver), "C(Renamed)");
    }

    void everyCommandIsOneUndoStep()
    {
        Driver driver(m_catalogue);
        driver.select(term("ex:d"));
        driver.fill("dct:title", "Typed");
        driver.trigger("duplicateRecord");
        QCOMPARE(outline(driver), "C(Typed(F) Typed (copy)(F)) People and organisations(Us)");
        QVERIFY(driver.values("dct:identifier").isEmpty());
        driver.dialogs.texts = {"not an address", "https://example.org/c",
                                "https://example.org/new"};
        driver.trigger("renameRecord");
        QVERIFY(driver.graph().contains({term("ex:c"), term("dcat:dataset"), term("ex:new")}));
        driver.select(term("ex:d"));
        driver.dialogs.answers = {0};
        driver.trigger("deleteRecord");
        driver.trigger("addDataService");
        QCOMPARE(driver.session().history().count(), 5);

        const Graph edited = driver.graph();
        for (int step = 0; step < 5; ++step)
            driver.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(sameGraph(driver.graph(), graphOf(m_catalogue)));
        QCOMPARE(driver.line("dct:title")->text(), "D");
        QVERIFY(!driver.window.isWindowModified());
        for (int step = 0; step < 5; ++step)
            driver.press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(sameGraph(driver.graph(), edited));
    }

    void undoTakesTextStillBeingTyped()
    {
        Driver driver(m_catalogue);
        driver.line("dct:title")->setFocus();
        driver.type("xyz");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.line("dct:title")->text(), "C");
        QVERIFY(driver.line("dct:title")->hasFocus());
    }

    void problemJumpsToItsField()
    {
        Driver driver(m_catalogue);
        auto *list = driver.find<QListView>("problemList");
        const QModelIndexList found = list->model()->match(
            list->model()->index(0, 0), Qt::DisplayRole, "'desk'", -1, Qt::MatchContains);
        QCOMPARE(found.size(), 1);
        list->scrollTo(found.first());
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(found.first()).center());
        QCOMPARE(driver.form()->record(), term("ex:d"));
        QCOMPARE(QApplication::focusWidget(), driver.line("dcat:contactPoint/vcard:hasEmail"));
        QVERIFY(!QApplication::focusWidget()->visibleRegion().isEmpty());
    }
};

STEWARD_TEST(WindowTest)
#include "windowtest.moc"
