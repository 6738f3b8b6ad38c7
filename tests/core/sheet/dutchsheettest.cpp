#include "core/profile/detection.h"
#include "core/rdf/graphcomparison.h"
#include "core/sheet/baseline.h"
#include "core/sheet/importplan.h"
#include "tests/core/sheet/sheetfixture.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/filledsheet.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

/// A sheet is written in the display language, and read alike under either.
class DutchSheetTest final : public QObject
{
    Q_OBJECT

    const Graph m_graph = graphOf(R"(
        ex:d a dcat:Dataset ; dct:title 'Heart'@en, 'Hart'@nl ; dct:identifier '007' ;
            dcat:version '1.10' ; ex:own 'mine' ;
            dct:language <http://publications.europa.eu/resource/authority/language/ENG> ;
            dcat:contactPoint [ a vcard:Kind ; vcard:fn 'Desk' ; vcard:hasEmail <mailto:d@example.org> ] .)");

    static SheetFixture exportedIn(QLocale::Language language, const Graph &graph,
                                   const QString &id = QStringLiteral("health-ri-2"))
    {
        const auto shown = displayIn(language);
        return {graph, profileOf(id)};
    }

    static SheetContent readIn(QLocale::Language language, const Workbook &workbook,
                               const QString &id = QStringLiteral("health-ri-2"))
    {
        const auto shown = displayIn(language);
        return SheetFile::open(workbook)->read(*profileOf(id));
    }

    static bool isReadAlike(const Workbook &workbook,
                            const QString &id = QStringLiteral("health-ri-2"))
    {
        const SheetContent english = readIn(QLocale::English, workbook, id);
        const SheetContent dutch = readIn(QLocale::Dutch, workbook, id);
        return !english.graph.triples().isEmpty() && sameGraph(english.graph, dutch.graph)
               && english.findings.size() == dutch.findings.size()
               && english.questions.size() == dutch.questions.size();
    }

    static void addLanguagePairs()
    {
        QTest::addColumn<QLocale::Language>("written");
        QTest::addColumn<QLocale::Language>("read");
        QTest::newRow("Dutch to English") << QLocale::Dutch << QLocale::English;
        QTest::newRow("English to Dutch") << QLocale::English << QLocale::Dutch;
        QTest::newRow("Dutch to Dutch") << QLocale::Dutch << QLocale::Dutch;
    }

private slots:
    void isWrittenInDutch()
    {
        SheetFixture sheet = exportedIn(QLocale::Dutch, m_graph);
        QCOMPARE(sheet.workbook.tabs.first().name, "Handleiding");
        QCOMPARE(sheet.tab("Distributie").at(0, SheetPlan::Label).text, "Veld");
        QCOMPARE(sheet.tab("Overige gegevens").at(0, 2).text, "Waarde");
        const int row = sheet.row("Dataset", "Taal");
        QVERIFY(sheet.tab("Dataset").at(row, SheetPlan::Help).text.startsWith("De talen van"));
        QCOMPARE(sheet.tab("Dataset").at(row, sheet.column("Dataset", "Hart")).text, "Engels");
        QStringList choices;
        for (const auto &[number, cells] : sheet.tab("Keuzes").rows) {
            for (const auto &[column, cell] : cells)
                choices.append(cell.text);
        }
        QVERIFY(choices.contains("Niet-openbaar") && !choices.contains("Non-public"));
    }

    void importTakesOnlyTheResearchersChanges_data() { addLanguagePairs(); }

    void importTakesOnlyTheResearchersChanges()
    {
        QFETCH(QLocale::Language, written);
        QFETCH(QLocale::Language, read);
        SheetFixture sheet = exportedIn(written, m_graph);
        const bool isDutch = written == QLocale::Dutch;
        sheet.set(isDutch ? "Dataset|Hart|Identificatie" : "Dataset|Heart|Identifier", "008");
        sheet.set(isDutch ? "Dataset|Hart|Taal" : "Dataset|Heart|Language", "Duits; French");
        sheet.set(isDutch ? "Contactpunt|Desk|E-mailadres" : "Contact point|Desk|E-mail address",
                  "new@example.org");
        sheet.set(isDutch ? "Persoon of organisatie|Persoon of organisatie 1|Naam"
                          : "Person or organisation|Person or organisation 1|Name",
                  "Lab");
        sheet.set(isDutch ? "Dataset|Hart|Uitgever" : "Dataset|Heart|Publisher", "Lab");

        Graph open = m_graph;
        open.apply({graphOf("ex:d dcat:version '1.10' .").triples(),
                    graphOf("ex:d dcat:version '2' .").triples()});
        const auto shown = displayIn(read);
        const SheetContent content = readIn(read, sheet.workbook);
        QCOMPARE(SheetFixture::findingsOf(content), "");
        QStringList changes =
            SheetFixture::summary(planImport(Records(open, *profileOf()), content).edit);
        QCOMPARE(changes.removeIf([](const QString &line) { return line.startsWith("+name Lab"); }),
                 1);
        QCOMPARE(changes,
                 QStringList({"+hasEmail new@example.org", "+identifier 008", "+language DEU",
                              "+language FRA", "+publisher []", "+type Agent",
                              "-hasEmail d@example.org", "-identifier 007", "-language ENG"}));
    }

    void isReadFromItsCellsAlone_data() { addLanguagePairs(); }

    void isReadFromItsCellsAlone()
    {
        QFETCH(QLocale::Language, written);
        QFETCH(QLocale::Language, read);
        Workbook workbook = exportedIn(written, m_graph).workbook;
        QCOMPARE(workbook.tabs.removeIf(Baseline::isOn), 1);
        const SheetContent content = readIn(read, workbook);
        QCOMPARE(SheetFixture::findingsOf(content), "");
        QVERIFY(sameGraph(content.graph, m_graph));
    }

    void handMadeSheetIsReadByItsLabels()
    {
        const auto tabOf = [](const QString &name, const QList<QStringList> &rows) {
            Tab tab{name};
            for (int row = 0; row < rows.size(); ++row) {
                for (int column = 0; column < rows[row].size(); ++column)
                    tab.rows[row][column] = {rows[row][column]};
            }
            return tab;
        };
        const Workbook workbook{{
            tabOf("Datasets", {{"Veld", "Taal", "A"},
                               {"Adres (IRI)", "", "https://example.org/d"},
                               {"Titel", "Nederlands", "Hart"},
                               {"Access rights", "", "Beperkt"}}),
            tabOf("Persoon of organisatie",
                  {{"Property label", "Language", "Uitgever (A)"}, {"Naam", "Engels", "Lab"}}),
        }};
        const Graph expected = graphOf(R"(ex:d a dcat:Dataset ; dct:title 'Hart'@nl ;
            dct:accessRights <http://publications.europa.eu/resource/authority/access-right/RESTRICTED> ;
            dct:publisher [ a foaf:Agent ; foaf:name 'Lab'@en ] .)");
        QVERIFY(sameGraph(readIn(QLocale::English, workbook).graph, expected));
        QVERIFY(sameGraph(readIn(QLocale::Dutch, workbook).graph, expected));
    }

    void officialWorkbookIsReadAlike()
    {
        REQUIRE_SHARED();
        const QTemporaryDir folder;
        const QString path = folder.filePath("filled.xlsx");
        VERIFY_OK(writeFilledOfficialSheet(path));
        const SheetFixture sheet(path);
        for (const char *id : {"health-ri-2", "dcat-ap-nl-3"})
            QVERIFY2(isReadAlike(sheet.workbook, id), id);
    }

    void publicRecordsComeBackInTheOtherLanguage()
    {
        REQUIRE_SHARED();
        // Writing a workbook is slow, so the records of a profile share one.
        QMap<QString, Graph> byProfile;
        for (const QString &path : sharedRecords()) {
            const Graph graph = readRdfFile(path)->graph;
            byProfile[detectProfile(graph).profileId].addAll(graph);
        }
        QVERIFY(byProfile.size() >= 4);
        for (const auto &[id, graph] : byProfile.asKeyValueRange()) {
            for (const auto &[written, read] : {std::pair(QLocale::Dutch, QLocale::English),
                                                std::pair(QLocale::English, QLocale::Dutch)}) {
                Workbook workbook = exportedIn(written, graph, id).workbook;
                QVERIFY2(sameGraph(readIn(read, workbook, id).graph, graph), qPrintable(id));
                workbook.tabs.removeIf(Baseline::isOn);
                QVERIFY2(isReadAlike(workbook, id), qPrintable(id));
            }
        }
    }
};

STEWARD_TEST(DutchSheetTest)
#include "dutchsheettest.moc"
