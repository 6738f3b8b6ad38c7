#include "forms/table/recordtable.h"
#include "tests/support/gui/driver.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/records.h"
#include "tests/support/scoredrecords.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

using namespace steward;
using namespace steward::testing;

class QualityWindowTest final : public QObject
{
    Q_OBJECT

    struct Scoring : Driver
    {
        using Driver::Driver;

        QString summary() { return find<QToolButton>("qualityToggle")->text(); }
        QToolButton *addition(const QString &words)
        {
            for (QWidget *widget : findAll("qualityAddition")) {
                if (auto *link = qobject_cast<QToolButton *>(widget); link->text().contains(words))
                    return link;
            }
            qFatal("No addition says '%s'.", qPrintable(words));
        }
        /// Without unfolding anything, as field() would.
        bool hasCursorIn(const QByteArray &property)
        {
            for (const QWidget *at = QApplication::focusWidget(); at; at = at->parentWidget()) {
                const auto *view = dynamic_cast<const FieldView *>(at);
                if (view && view->field().property() == term(property))
                    return true;
            }
            return false;
        }
    };

private slots:
    void followsTypingAndUndo()
    {
        Scoring driver(bareDataset());
        QTRY_COMPARE(driver.summary(), "Quality: 30 of 325, Bad");
        QVERIFY(driver.findAll("qualityChart").isEmpty());
        driver.click("qualityToggle");
        driver.addition("+30  Add keywords")->click();
        driver.type("sleep");
        driver.press(Qt::Key_Return);
        QTRY_COMPARE(driver.summary(), "Quality: 60 of 325, Bad");
        QVERIFY(driver.find("qualityChart")
                    ->accessibleDescription()
                    .startsWith("Findability: 30 of 100. Accessibility: 0 of 20 (80 not checked)"));
        driver.trigger("undo");
        QTRY_COMPARE(driver.summary(), "Quality: 30 of 325, Bad");
    }

    void everyAdditionLeadsToItsField_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::newRow("Health-RI") << "health-ri-2";
        QTest::newRow("DCAT-AP") << "dcat-ap-3";
    }

    void everyAdditionLeadsToItsField()
    {
        QFETCH(QString, profile);
        Scoring driver(bareDataset() + "ex:d dcat:distribution ex:f . ex:f a dcat:Distribution .",
                       {profile});
        driver.click("qualityToggle");
        const QList<std::array<const char *, 3>> places{
            {"Add the format", "ex:f", "dct:format"},
            {"Add a theme", "ex:d", "dcat:theme"},
            {"Meet the rules", "ex:f", "dcat:accessURL"},
            {"Add the period", "ex:d", "dct:temporal"},
            {"Add the area", "ex:d", "dct:spatial"},
            {"Add a contact", "ex:d", "dcat:contactPoint"},
            {"Add the file size", "ex:f", "dcat:byteSize"}};
        for (const auto &[words, record, property] : places) {
            driver.addition(words)->click();
            QCOMPARE(driver.window.workspace().current(), term(record));
            QVERIFY2(driver.hasCursorIn(property), property);
        }
        QTRY_COMPARE(driver.summary(), "Quality of the dataset: 0 of 325, Bad");
    }

    void offersToAddADistribution()
    {
        Scoring driver(describedDataset());
        driver.click("qualityToggle");
        QCOMPARE(driver.findAll("qualityAddition").size(), 1);
        driver.addition("+140  Add a distribution")->click();
        QCOMPARE(driver.graph().object(term("ex:d"), term("dcat:distribution")),
                 driver.window.workspace().current());
        QTRY_COMPARE(driver.findAll("qualityAddition").size(), 7);
    }

    void saysWhereTheProfileLacksTheField()
    {
        Scoring driver(bareDataset() + "ex:d dcat:distribution [ dcat:accessURL ex:page ] .",
                       {"health-ri-1"});
        driver.click("qualityToggle");
        QVERIFY(!driver.addition("Add the file size")->isEnabled());
        QCOMPARE(driver.addition("Add the area")->accessibleDescription(),
                 "Health-RI 1 has no field for this.");
        QCOMPARE(driver.find<QLabel>("qualityCause")->text(),
                 "Health-RI 1 has no field for this in a distribution.");
    }

    void checksLinksWhenAskedAndForgetsChangedOnes()
    {
        LoopbackServer server;
        Scoring driver(completeDataset(server.serve("/page", {}).toEncoded(),
                                       server.serve("/file", {{}, 404}).toEncoded()));
        QTRY_COMPARE(driver.summary(), "Quality: 325 of 325, Good");
        QVERIFY(server.requests().isEmpty());
        driver.click("checkLinks");
        QCOMPARE(driver.summary(), "Quality: 375 of 405, Excellent");
        QVERIFY(driver.find<QLabel>("qualityCause")->text().contains("error 404"));

        driver.addition("download link")->click();
        driver.fill("dcat:downloadURL", server.serve("/moved", {}).toString());
        QTRY_COMPARE(driver.summary(), "Quality of the dataset: 325 of 325, Good");
        driver.click("checkLinks");
        QCOMPARE(driver.summary(), "Quality of the dataset: 405 of 405, Excellent");
    }

    void worksByKeyboardAndShowsForDatasetsOnly()
    {
        Scoring driver(describedDataset());
        driver.trigger("showTable");
        driver.press(Qt::Key_F9);
        for (const char *next : {"checkLinks", "qualityAddition"}) {
            driver.press(Qt::Key_Tab);
            QCOMPARE(QApplication::focusWidget()->objectName(), next);
        }
        driver.select(term("ex:us"));
        QVERIFY(driver.findAll("qualityPanel").isEmpty());
        QVERIFY(!driver.window.findChild<QAction *>("showQuality")->isEnabled());
    }

    void theColumnSortsByPointsAndCanBeHidden()
    {
        Scoring driver(describedDataset() + R"(
            ex:e a dcat:Dataset . ex:g a dcat:Dataset; dcat:keyword 'a'; dcat:theme ex:theme .)");
        driver.trigger("showTable");
        auto *view = driver.find<RecordTableView>("recordTable");
        const auto column = [&] {
            QStringList texts;
            for (int row = 0; row < view->model()->rowCount(); ++row)
                texts.append(view->model()->index(row, 1).data().toString());
            return texts.join(", ");
        };
        view->sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(column(), "0 of 325, 60 of 325, 185 of 325");
        driver.session().submit({.added = {{term("ex:e"), term("dct:spatial"), term("ex:place")}}},
                                {"Place"});
        view->sortByColumn(1, Qt::DescendingOrder);
        QCOMPARE(column(), "185 of 325, 60 of 325, 20 of 325");

        driver.find<QToolButton>("tableColumns")->menu()->actions().constLast()->setChecked(false);
        QVERIFY(!view->table().computedAt(1));
        QVERIFY(driver.window.files().save());
        QVERIFY(driver.window.files().open(driver.filePath(), {"health-ri-2"}));
        driver.trigger("showTable");
        QVERIFY(!driver.find<RecordTableView>("recordTable")->table().computedAt(1));
    }

    void aCancelledSortingLeavesTheRowsAndNoArrow()
    {
        Driver driver("ex:a a dcat:Dataset . ex:b a dcat:Dataset .");
        bool isWanted = false;
        const ComputedColumn column{
            .id = term("ex:column"),
            .textOf = [](Term) { return QString(); },
            .sortKeyOf = [](Term record) { return record == term("ex:a") ? 2.0 : 1.0; },
            .prepareSorting = [&](const QList<Term> &all) { return isWanted && all.size() == 2; }};
        const RecordTable table(driver.session(), *driver.session().records().classOf(term("ex:a")),
                                {}, new QWidget, column);
        RecordTableView &view = table.view();
        view.sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(view.table().recordAt(0), term("ex:a"));
        QCOMPARE(view.horizontalHeader()->sortIndicatorSection(), -1);

        isWanted = true;
        view.sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(view.table().recordAt(0), term("ex:b"));
        QCOMPARE(view.horizontalHeader()->sortIndicatorSection(), 1);
    }

    void aComputedColumnIsAskedOnlyForRowsInSight()
    {
        QByteArray turtle;
        for (int number = 0; number < 1000; ++number)
            turtle += "ex:d" + QByteArray::number(number) + " a dcat:Dataset .\n";
        Driver driver(turtle);
        QSet<Term> asked;
        const ComputedColumn column{.id = term("ex:column"), .textOf = [&](Term record) {
                                        asked.insert(record);
                                        return QString();
                                    }};
        RecordTable table(driver.session(), *driver.session().records().classOf(term("ex:d0")), {},
                          new QWidget, column);
        table.resize(800, 500);
        QVERIFY(!table.grab().isNull());
        QVERIFY(!asked.isEmpty() && asked.size() < 50);
    }
};

STEWARD_TEST(QualityWindowTest)
#include "qualitywindowtest.moc"
