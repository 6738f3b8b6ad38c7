#include "core/rdf/graphcomparison.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/importplan.h"
#include "tests/core/sheet/sheetfixture.h"
#include "tests/support/randomedits.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class OwnSheetTest final : public QObject
{
    Q_OBJECT

    const Graph m_graph = graphOf(R"(
        ex:d a dcat:Dataset ; dct:title 'Heart'@en, 'Hart'@nl ; dct:identifier '007' ;
            dcat:keyword 'a; b'@en, '1,2-dichloroethane'@en ; dcat:version '1.10' ;
            dct:issued '2024-03-15'^^xsd:date ; ex:own ' spaced ' ;
            dct:language <http://publications.europa.eu/resource/authority/language/ENG> ;
            dcat:contactPoint [ a vcard:Kind ; vcard:fn 'Desk' ; vcard:hasEmail <mailto:d@example.org> ] .)");
    std::optional<SheetFixture> m_exported;

    SheetFixture sheet() { return m_exported ? *m_exported : m_exported.emplace(m_graph); }

    static QStringList changesIn(const SheetContent &content)
    {
        return SheetFixture::summary(difference(content.exported, content.graph));
    }

private slots:
    void oddValuesComeBackExactly()
    {
        Graph graph = graphOf(R"(
            ex:d a dcat:Dataset, ex:Special ; dct:title '', ' ', '=SUM(A1)', '_x000D_', '(empty)', 'Range' ;
                dct:description 'a\r\nb\u0001'@nl-BE, 'a\nb'@nl-BE, 1.10, '1.10' ;
                dct:publisher 'Desk', ex:nobody, [], [ foaf:name 'Desk' ], [ foaf:name 'desk' ] ;
                dcat:theme 'Health', <http://publications.europa.eu/resource/authority/data-theme/HEAL> ;
                dct:issued 'n/a', 'fill in URI to x' ; ex:list ( 1 ( 2 ) ) ; <odd> <>, <#x>, <x:y> .
            <#x> a dcat:Distribution . _:ring ex:p _:ring .)");
        graph.add({term("ex:d"), term("dcat:version"), Term::literal(QString(70'000, u'é'))});
        graph.add({Term::iri("https://example.org/a b"), rdf::type, term("dcat:Dataset")});
        graph.add({Term::iri("https://example.org/a%20b"), rdf::type, term("dcat:Dataset")});
        const SheetContent content = SheetFixture(graph).read();
        QVERIFY(sameGraph(content.graph, graph));
        QCOMPARE(SheetFixture::findingsOf(content), "");
    }

    void namesakesKeepTheirPercentSigns()
    {
        const Graph graph = graphOf("ex:a a dcat:Dataset ; dct:title 'Top %1' . ex:b a "
                                    "dcat:Dataset ; dct:title 'Top %1' .");
        QStringList headings;
        for (const SheetPlan::ClassTab &tab : planSheet({graph, *profileOf()}).tabs)
            headings += tab.headings.filter("Top");
        QCOMPARE(headings, (QStringList{"Top %1", "Top %1 (2)"}));
    }

    void randomGraphsComeBack()
    {
        for (int seed = 0; seed < 12; ++seed) {
            const Graph graph = readTurtle(RandomEdits(seed).text())->graph;
            QVERIFY2(sameGraph(SheetFixture(graph).read().graph, graph), QByteArray::number(seed));
        }
    }

    void showsExactlyWhatWasChanged_data()
    {
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("changes");
        const auto row = [](const char *label, const char *text, const QStringList &changes) {
            QTest::addRow("%s: %s", label, text)
                << "Dataset|Heart|" + QString(label) << QString(text) << changes;
        };
        row("Title in Dutch", "Long", {"+title Long@nl", "-title Hart@nl"});
        row("Title in Dutch", "", {"-title Hart@nl"});
        row("Title in Dutch", " Hart ", {});
        row("Description in English", "One; two\nthree", {"+description One; two\nthree@en"});
        row("Keywords in English (3)", "asthma; copd; 1,2-x",
            {"+keyword 1,2-x@en", "+keyword asthma@en", "+keyword copd@en"});
        row("Language (2)", "Nederlands, deu", {"+language DEU", "+language NLD"});
        row("Theme", "gezondheid; ENVI", {"+theme ENVI", "+theme HEAL"});
        row("Release date", "16 maart 2024",
            {"+issued 2024-03-16T00:00:00Z", "-issued 2024-03-15"});
        row("Documentation", "https://example.org/a;v=1; https://example.org/b",
            {"+page a;v=1", "+page b"});
        row("Documentation", "https://example.org/a, https://example.org/b",
            {"+page a", "+page b"});
        row("Contact point", "", {"-contactPoint []"});
        row("Address (IRI)", "", {});
    }

    void showsExactlyWhatWasChanged()
    {
        QFETCH(QString, place);
        QFETCH(QString, text);
        QFETCH(QStringList, changes);
        SheetFixture filled = sheet();
        filled.set(place, Cell{text});
        const SheetContent content = filled.read();
        QCOMPARE(changesIn(content), changes);
        QCOMPARE(SheetFixture::findingsOf(content), "");
    }

    void linksNewRecordsByHeadingOrName()
    {
        SheetFixture filled = sheet();
        filled.set("Person or organisation|Person or organisation 2|Name", "Lab");
        filled.set("Dataset|Heart|Publisher", "person or organisation 2");
        filled.set("Dataset|Heart|Creator", "Lab");
        filled.set("Distribution|Distribution 1|Title in English", "Table");
        const SheetContent content = filled.read();
        const Graph &graph = content.graph;
        const Term agent = graph.object(term("ex:d"), term("dct:publisher"));
        QCOMPARE(graph.object(agent, rdf::type), term("foaf:Agent"));
        QCOMPARE(graph.object(term("ex:d"), term("dct:creator")), agent);
        QCOMPARE(
            graph.object(graph.object(term("ex:d"), term("dcat:distribution")), term("dct:title")),
            term("'Table'@en"));
    }

    void keepsWhatItCannotReadAndNamesTheCell()
    {
        SheetFixture filled = sheet();
        filled.set("Dataset|Heart|Last changed", "01/02/2024");
        filled.set("Dataset|Heart|Publisher", "Nobody");
        filled.set("Dataset|Heart|Number of records", Cell{"#REF!", Cell::Kind::Error});
        const SheetContent content = filled.read();
        QCOMPARE(changesIn(content), QStringList({"+modified 01/02/2024", "+numberOfRecords #REF!",
                                                  "+publisher Nobody"}));
        QCOMPARE(content.findings.size(), 3);
        const QString cell =
            cellName(filled.row("Dataset", "Last changed"), filled.column("Dataset", "Heart"));
        QVERIFY2(content.findings.last().text.contains("tab 'Dataset', cell " + cell),
                 qPrintable(SheetFixture::findingsOf(content)));
    }

    void findsItsWayInARearrangedWorkbook()
    {
        SheetFixture moved = sheet();
        Tab &tab = moved.tab("Dataset");
        const std::map<int, Tab::Row> rows =
            std::exchange(tab.rows, {{0, {{0, Cell{"Our study"}}}}});
        for (const auto &[row, cells] : rows) {
            for (auto [column, cell] : cells) {
                cell.text =
                    row == 0 || column < SheetPlan::ColumnCount ? cell.text.toUpper() : cell.text;
                tab.rows[row == 0 ? 2 : 1000 - 2 * row][column + (column > 0 ? 1 : 0)] = cell;
            }
        }
        tab.rows[2][1] = {"Who"};
        tab.rows[2][30] = {"Remarks"};
        tab.rows[996][1] = {"Ann"};
        tab.rows[996][30] = {"Is this right?"};
        tab.name = "My data";
        std::ranges::reverse(moved.workbook.tabs);
        moved.workbook.tabs.append({"Scribbles", false, {{4, {{1, Cell{"to do"}}}}}});

        const SheetContent content = moved.read();
        QVERIFY(sameGraph(content.graph, m_graph));
        const QString findings = SheetFixture::findingsOf(content);
        QCOMPARE(content.findings.size(), 3);
        for (const char *cell : {"cell B997", "cell AE997", "'Scribbles', cell B5"})
            QVERIFY2(findings.contains(cell), qPrintable(findings));
    }

    void copiedColumnIsANewRecord()
    {
        SheetFixture copied = sheet();
        const int from = copied.column("Dataset", "Heart");
        for (auto &[row, cells] : copied.tab("Dataset").rows) {
            if (row > 0 && cells.contains(from))
                cells[from + 1] = cells[from];
        }
        const SheetContent content = copied.read();
        QCOMPARE(content.graph.subjects(rdf::type, term("dcat:Dataset")).size(), 2);
        QVERIFY(difference(content.exported, content.graph).removed.isEmpty());
        QVERIFY(SheetFixture::findingsOf(content).contains("gets a new one"));
    }

    void readsWithoutItsHiddenTabAndRefusesALaterFormat()
    {
        SheetFixture later = sheet();
        later.tab("As exported").rows[0][1].text = "2";
        QVERIFY(SheetFile::open(later.workbook).error().text.contains("later version"));
        later.workbook.tabs.removeIf([](const Tab &tab) { return tab.name == u"As exported"; });
        const Graph graph = later.read().graph;
        QCOMPARE(graph.object(graph.object(term("ex:d"), term("dcat:contactPoint")),
                              term("vcard:hasEmail")),
                 term("<mailto:d@example.org>"));
        QCOMPARE(graph.object(term("ex:d"), term("ex:own")), term("'spaced'"));
    }

    void importTakesOnlyTheResearchersChanges()
    {
        SheetFixture filled = sheet();
        filled.set("Dataset|Heart|Title in Dutch", "Long");
        filled.set("Dataset|Heart|Identifier", "008");
        filled.set("Contact point|Desk|E-mail address", "new@example.org");
        filled.set("Dataset|Dataset 2|Title in English", "Second");

        Graph open = m_graph;
        open.apply({graphOf("ex:d dcat:version '1.10' ; dct:identifier '007' .").triples(),
                    graphOf("ex:d dcat:version '2' ; dct:identifier '009' .").triples()});
        const Records records(open, *profileOf());
        const ImportPlan plan = planImport(records, filled.read());
        QCOMPARE(SheetFixture::summary(plan.edit),
                 QStringList({"+hasEmail new@example.org", "+identifier 008", "+title Long@nl",
                              "+title Second@en", "+type Dataset", "-hasEmail d@example.org",
                              "-identifier 009", "-title Hart@nl"}));
        QCOMPARE(plan.newRecords, 1);
        QCOMPARE(plan.changedRecords, 1);
        const auto step = std::ranges::find(plan.steps, "Contact point › E-mail address",
                                            &ImportPlan::Step::field);
        QVERIFY(step != plan.steps.end());
        QCOMPARE(step->before + " " + step->after, "d@example.org new@example.org");
        QVERIFY(planImport(records, sheet().read()).edit.isEmpty());
    }

    void importIntoAnotherFileAddsEverything()
    {
        Graph open = graphOf("ex:other a dcat:Dataset .");
        open.apply(planImport(Records(open, *profileOf()), sheet().read()).edit);
        QCOMPARE(open.size(), m_graph.size() + 1);
    }
};

STEWARD_TEST(OwnSheetTest)
#include "ownsheettest.moc"
