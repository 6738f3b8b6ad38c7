#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QTreeView>
#include <QWheelEvent>

using namespace steward;
using namespace steward::testing;

/// What forms commonly get wrong.
class FormTrapsTest final : public QObject
{
    Q_OBJECT

    const QByteArray m_delicate = R"(ex:d a dcat:Dataset ;
        dct:title " Hart "@nl-BE, "two\nlines" ;
        dct:description "a\u00A0b\r\nc"@EN ;
        dcat:keyword "1,2-dichloroethane"@en ;
        dct:issued "2024-03-15T10:20:30.123456789-03:30"^^xsd:dateTime ;
        dct:modified "2024-03-15"^^xsd:date ;
        healthdcatap:minTypicalAge "0"^^xsd:nonNegativeInteger ;
        healthdcatap:numberOfRecords "007"^^xsd:nonNegativeInteger ;
        dcat:temporalResolution "PT090M"^^xsd:duration ;
        dct:language <https://publications.europa.eu/resource/authority/language/NLD> ;
        dcat:contactPoint [ vcard:hasEmail <mailto:A@example.org> ] ;
        ex:unknown 1.50, <relative> .)";

private slots:
    void movingThroughFieldsChangesNothing()
    {
        Driver driver(m_delicate);
        driver.line("dct:title")->setFocus();
        QSet<QWidget *> visited;
        while (!visited.contains(QApplication::focusWidget())) {
            visited.insert(QApplication::focusWidget());
            driver.press(Qt::Key_Tab);
        }
        QVERIFY(visited.contains(driver.line("dct:issued")));
        QVERIFY(visited.contains(driver.line("ex:unknown", 1)));
        QVERIFY(!driver.window.isWindowModified());
        QVERIFY(sameGraph(driver.graph(), graphOf(m_delicate)));
        QCOMPARE(driver.line("healthdcatap:minTypicalAge")->text(), "0");
        QCOMPARE(driver.line("dct:issued")->text(), "2024-03-15 10:20:30.123456789 -03:30");
    }

    void aLetterTypedAndDeletedChangesNothing()
    {
        Driver driver(m_delicate);
        for (const char *path : {"dct:title", "dct:description", "dct:issued",
                                 "dcat:temporalResolution", "dct:language"}) {
            driver.find("input", driver.field(path))->setFocus();
            driver.press(Qt::Key_End);
            driver.type("#");
            driver.session().commitTyping();
            driver.press(Qt::Key_Backspace);
            if (QApplication::activePopupWidget())
                driver.press(Qt::Key_Escape);
            driver.press(Qt::Key_Tab);
            QVERIFY2(sameGraph(driver.graph(), graphOf(m_delicate)), path);
        }
        QVERIFY(!driver.window.isWindowModified());
    }

    void editingTextKeepsItsRegionalTag()
    {
        Driver driver(m_delicate);
        driver.fill("dct:title", "Long");
        QCOMPARE(driver.values("dct:title").first(), term("'Long'@nl-BE"));
    }

    void wheelChangesNoValue()
    {
        Driver driver(m_delicate);
        const QWidgetList widgets =
            driver.findAll("input") + driver.findAll("language") + driver.findAll("kind");
        QVERIFY(widgets.size() > 20);
        for (QWidget *widget : widgets) {
            widget->setFocus();
            QWheelEvent turn({5, 5}, widget->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {},
                             Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(widget, &turn);
        }
        driver.session().commitTyping();
        QVERIFY(sameGraph(driver.graph(), graphOf(m_delicate)));
        QCOMPARE(driver.find<QComboBox>("language", driver.field("dct:title"))->currentText(),
                 "Dutch (nl-BE)");
    }

    void invalidValuesAreShownFlaggedAndKept()
    {
        const QByteArray record = "ex:d a dcat:Dataset; dct:issued 'soon'; dct:accrualPeriodicity "
                                  "ex:sometimes; dct:publisher 'Us' .";
        Driver driver(record);
        const QList<QStringList> expected{
            {"dct:issued", "soon", "error"},
            {"dct:accrualPeriodicity", "https://example.org/sometimes", "warning"},
            {"dct:publisher", "Us", "error"}};
        for (const QStringList &row : expected) {
            QCOMPARE(driver.line(row[0])->text(), row[1]);
            QCOMPARE(driver.line(row[0])->property("flag").toString(), row[2]);
            QVERIFY(driver.field(row[0])->messages().join(' ').contains(row[1]));
        }
        driver.trigger("save");
        QVERIFY(sameGraph(driver.savedGraph(), graphOf(record)));
    }

    void tooManyValuesAreAllShown()
    {
        Driver driver("ex:d a dcat:Dataset; dct:identifier 'a', 'b', 'c' .");
        FieldView *identifier = driver.field("dct:identifier");
        QCOMPARE(driver.findAll("input", identifier).size(), 3);
        QVERIFY(driver.findAll("add", identifier).isEmpty());
        QCOMPARE(identifier->messages(),
                 QStringList("Only one value is allowed. Remove the others."));
        driver.click("remove", identifier);
        driver.click("remove", identifier);
        QCOMPARE(driver.values("dct:identifier"), QList{term("'c'")});
        QVERIFY(identifier->messages().isEmpty());
    }

    void nestedFormWritesNoEmptyNode()
    {
        Driver driver("ex:d a dcat:Dataset .");
        driver.click("add", driver.field("dct:temporal"));
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.graph().size(), 1);
        driver.fill("dct:temporal/dcat:startDate", "15-03-2024");
        QVERIFY(sameGraph(driver.graph(), graphOf(R"(ex:d a dcat:Dataset;
            dct:temporal [ a dct:PeriodOfTime; dcat:startDate '2024-03-15T00:00:00Z'^^xsd:dateTime ] .)")));
        driver.fill("dct:temporal/dcat:startDate", "");
        QCOMPARE(driver.graph().size(), 1);
    }

    void removingOneUseOfASharedNodeLeavesTheOther()
    {
        Driver driver("ex:a a dcat:Dataset; dct:creator _:us . ex:b a dcat:Dataset; dct:creator "
                      "_:us . _:us foaf:name 'Us' .");
        QVERIFY(driver.find<QLabel>("usage", driver.field("dct:creator"))
                    ->text()
                    .startsWith("Used by 2 records"));
        driver.click("remove", driver.field("dct:creator"));
        QVERIFY(sameGraph(
            driver.graph(),
            graphOf(
                "ex:a a dcat:Dataset . ex:b a dcat:Dataset; dct:creator [ foaf:name 'Us' ] .")));
        driver.select(term("ex:b"));
        driver.click("remove", driver.field("dct:creator"));
        QCOMPARE(driver.graph().size(), 2);
    }

    void recordsThatPointAtEachOtherOpen()
    {
        Driver driver(
            R"(ex:a a dcat:Catalog; dct:title 'A'; dcat:catalog ex:b; dct:publisher ex:a; ex:p _:x .
                         ex:b a dcat:Catalog; dct:title 'B'; dcat:catalog ex:a . _:x ex:p _:y . _:y ex:p _:x .)");
        QCOMPARE(driver.line("dcat:catalog")->text(), "B");
        driver.click("open", driver.field("dcat:catalog"));
        QCOMPARE(driver.line("dcat:catalog")->text(), "A");
    }

    void saveTakesTheTextStillBeingTyped_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("stored");
        QTest::newRow("line") << "dct:title"
                              << "Half" << QByteArray("'Half'@en");
        QTest::newRow("long text") << "dct:description"
                                   << "Half" << QByteArray("'Half'@en");
        QTest::newRow("keyword") << "dcat:keyword"
                                 << "Half" << QByteArray("'Half'@en");
        QTest::newRow("picker, list open")
            << "dct:accessRights"
            << "Restricted"
            << QByteArray(
                   "<http://publications.europa.eu/resource/authority/access-right/RESTRICTED>");
    }

    void saveTakesTheTextStillBeingTyped()
    {
        QFETCH(QString, path);
        QFETCH(QString, text);
        QFETCH(QByteArray, stored);
        Driver driver("ex:d a dcat:Dataset .");
        driver.find("input", driver.field(path))->setFocus();
        driver.type(text);
        QVERIFY(driver.window.isWindowModified());
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(driver.savedGraph().object(term("ex:d"), term(path.toUtf8())), term(stored));
        QVERIFY(!driver.window.isWindowModified());
    }

    void errorsNeverBlockSaving()
    {
        Driver driver("ex:d a dcat:Dataset .");
        driver.fill("dct:issued", "31 February");
        driver.trigger("save");
        QVERIFY(driver.session().document().findings().count(Severity::Error) > 0);
        QVERIFY(driver.dialogs.questions.isEmpty() && driver.dialogs.errors.isEmpty());
        QCOMPARE(driver.savedGraph().object(term("ex:d"), term("dct:issued")),
                 term("'31 February'"));
    }

    void closingAsksAboutUnsavedWork()
    {
        Driver driver("ex:d a dcat:Dataset .");
        driver.line("dct:title")->setFocus();
        driver.type("Unsaved");
        QVERIFY(!driver.window.close());
        QCOMPARE(driver.dialogs.questions.size(), 1);
        QCOMPARE(driver.savedGraph().size(), 1);
        driver.dialogs.answers = {0};
        QVERIFY(driver.window.close());
        QCOMPARE(driver.savedGraph().size(), 2);
    }

    void markupShowsAsTyped()
    {
        const QString text = "<b>R&D</b>";
        Driver driver("ex:d a dcat:Dataset; dct:title '<b>R&D</b>'; dcat:keyword 'R&D'; dct:issued "
                      "'<b>R&D</b>' .");
        for (const QLabel *label : {driver.find<QLabel>("recordTitle"),
                                    driver.find<QLabel>("message", driver.field("dct:issued"))}) {
            QVERIFY(label->text().contains(text));
            QCOMPARE(label->textFormat(), Qt::PlainText);
        }
        const QModelIndex row = driver.find<QTreeView>("recordTree")->currentIndex();
        QCOMPARE(row.data().toString(), text);
        QVERIFY(row.data(Qt::ToolTipRole).toString().contains("&lt;b&gt;R&amp;D"));
        QCOMPARE(driver.find("edit", driver.field("dcat:keyword"))->property("text").toString(),
                 "R&&D");
    }

    void valuePassingThroughItsNeighbourLeavesIt()
    {
        Driver driver("ex:d a dcat:Dataset; dct:title 'cat'@en, 'dog'@en .");
        driver.line("dct:title", 1)->setFocus();
        driver.press(Qt::Key_A, Qt::ControlModifier);
        driver.type("cat");
        driver.session().commitTyping();
        driver.type("s");
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.values("dct:title"), (QList{term("'cat'@en"), term("'cats'@en")}));
    }

    void typingInALinkNeverLosesTheRecord()
    {
        Driver driver(
            "ex:d a dcat:Dataset; dcat:distribution [ a dcat:Distribution; dct:title 'CSV' ] .");
        driver.fill("dcat:distribution", "CSV files");
        QCOMPARE(driver.line("dcat:distribution")->text(), "CSV");
        driver.click("remove", driver.field("dcat:distribution"));
        QVERIFY(
            sameGraph(driver.graph(),
                      graphOf("ex:d a dcat:Dataset . [] a dcat:Distribution; dct:title 'CSV' .")));
    }

    void retypingKeepsTypesAndDatatypes()
    {
        Driver driver("ex:d a dcat:Dataset; ex:note 'a\\nb'^^rdf:HTML; dcat:keyword 'a; b'; "
                      "dct:publisher [ a foaf:Organization; foaf:name 'Old' ] .");
        driver.fill("dct:publisher/foaf:name", "");
        driver.fill("dct:publisher/foaf:name", "New");
        driver.fill("ex:note", "c");
        driver.click("edit", driver.field("dcat:keyword"));
        driver.type("c");
        driver.press(Qt::Key_Return);
        QVERIFY(
            sameGraph(driver.graph(),
                      graphOf("ex:d a dcat:Dataset; ex:note 'c'^^rdf:HTML; dcat:keyword 'a; bc'; "
                              "dct:publisher [ a foaf:Organization; foaf:name 'New' ] .")));
    }

    void nodesThatAllPointAtEachOtherAreShownOnce()
    {
        QByteArray clique = "ex:d a dcat:Dataset; ex:p _:n0 .";
        for (int link = 0; link < 144; ++link)
            clique += QString("_:n%1 ex:p _:n%2 .").arg(link / 12).arg(link % 12).toUtf8();
        Driver driver(clique);
        QCOMPARE(driver.findAll("open", driver.field("ex:p")).size(), 12);
    }

    void veryLongTextIsNotCutOff()
    {
        Driver driver("ex:d a dcat:Dataset; dct:identifier '" + QByteArray(40'000, 'x') + "' .");
        driver.line("dct:identifier")->setFocus();
        driver.press(Qt::Key_End);
        driver.type("y");
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.values("dct:identifier").first().text().size(), 40'001);
    }
};

STEWARD_TEST(FormTrapsTest)
#include "formtrapstest.moc"
