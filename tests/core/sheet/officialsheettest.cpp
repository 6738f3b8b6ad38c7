#include "core/rdf/namespaces.h"
#include "core/sheet/importplan.h"
#include "tests/core/sheet/sheetfixture.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class OfficialSheetTest final : public QObject
{
    Q_OBJECT

    std::optional<SheetFixture> m_empty;

    SheetFixture withDataset()
    {
        SheetFixture sheet =
            m_empty ? *m_empty
                    : m_empty.emplace(sharedPath("records/sheets/hri-v2-template-not-filled.xlsx"));
        sheet.set("Dataset|Values for Dataset A|title", "Heart");
        sheet.set("Dataset|Values for Dataset A|identifier", "https://example.org/d");
        return sheet;
    }

    /// Follows a path such as "dct:publisher/foaf:name" from the dataset.
    static QString at(const SheetContent &content, const QByteArray &path)
    {
        Term node = term("ex:d");
        for (const QByteArray &step : path.split('/'))
            node = content.graph.object(node, term(step));
        return node.text();
    }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void promptsAndUntouchedColumnsAreNothing()
    {
        const SheetContent content = withDataset().read();
        QCOMPARE(content.graph.size(), 3);
        QCOMPARE(SheetFixture::findingsOf(content), "");
    }

    void everyRowIsAFieldOfTheProfile()
    {
        SheetFixture sheet = withDataset();
        for (Tab &tab : sheet.workbook.tabs) {
            for (auto &[row, cells] : tab.rows) {
                if (row > 0 && !tab.isHidden && !tab.at(row, 2).text.isEmpty())
                    cells[11] = {"x"};
            }
        }
        const QString findings = SheetFixture::findingsOf(sheet.read());
        QVERIFY(findings.contains("'x'"));
        QVERIFY2(!findings.contains("not imported") && !findings.contains("has no field"),
                 qPrintable(findings));
    }

    void headingsLinkPartsToTheirRecords()
    {
        SheetFixture sheet = withDataset();
        sheet.set("Agent|Value: Creator (Dataset A)|name", "Ann");
        sheet.set("Agent|Value: Publisher (Dataset A)|name", "Lab");
        sheet.set("Agent|Value: Publisher (Dataset A)|publisher note", "Note");
        sheet.set("PeriodOfTime|Value: Retention Period (Dataset A)|end date", "2040-01-01");
        sheet.set("PeriodOfTime|Value: Temporal Coverage (Dataset A)|end date", "2020-01-01");
        sheet.set("adms_Identifier|Value for Other Identifier (Dataset A)|notation", "N1");
        sheet.set("Distribution|Values for Distribution 2|title", "Table");
        sheet.set("Checksum|Value: checksum (Distribution 2)|checksum value", "AB12");
        sheet.set("Catalogue|Values for Catalogue A|title", "Ours");
        const SheetContent content = sheet.read();
        QCOMPARE(at(content, "dct:creator/foaf:name"), "Ann");
        QCOMPARE(at(content, "dct:publisher/healthdcatap:publisherNote"), "Note");
        QCOMPARE(at(content, "healthdcatap:retentionPeriod/dcat:endDate"), "2040-01-01T00:00:00Z");
        QCOMPARE(at(content, "dct:temporal/dcat:endDate"), "2020-01-01T00:00:00Z");
        QCOMPARE(at(content, "adms:identifier/skos:notation"), "N1");
        QCOMPARE(at(content, "dcat:distribution/spdx:checksum/spdx:checksumValue").toLower(),
                 "ab12");
        QCOMPARE(content.graph.subjects(term("dcat:dataset"), term("ex:d")).size(), 1);
        QCOMPARE(SheetFixture::findingsOf(content), "");
        QVERIFY(content.questions.isEmpty());
    }

    void listedAddressGoesToTheDistribution()
    {
        SheetFixture sheet = withDataset();
        sheet.set("Dataset|Values for Dataset A|distribution",
                  "fill in URI to dcat:Distribution https://example.org/csv");
        sheet.set("Distribution|Values for Distribution 1|title", "Table");
        const SheetContent content = sheet.read();
        QCOMPARE(toList(content.graph.objects(term("ex:d"), term("dcat:distribution"))),
                 {term("ex:csv")});
        QCOMPARE(at(content, "dcat:distribution/dct:title"), "Table");
    }

    void asksWhereTheOwnerIsUnclear()
    {
        SheetFixture sheet = withDataset();
        sheet.set("Dataset|Values for Dataset B|title", "Lung");
        sheet.set("Distribution|Values for Distribution 1|title", "Table");
        sheet.set("Kind|Value: Contact Point (Dataset C)|formatted name", "Desk");
        const SheetContent content = sheet.read();
        QCOMPARE(content.questions.size(), 2);
        QVERIFY(content.questions[1].text.contains("tab 'Distribution', cell L1"));
        QCOMPARE(content.questions[1].answers.size(), 2);
        QCOMPARE(content.questions[1].answers[1].text, "Dataset B › Distributions");
        QCOMPARE(at(content, "dcat:distribution"), "");
    }

    void importChangesFilledFieldsOnlyAndOnlyOnce()
    {
        SheetFixture sheet = withDataset();
        sheet.set("Dataset|Values for Dataset A|version", "2");
        sheet.set("Distribution|Values for Distribution 1|title", "Table");
        sheet.set("Kind|Value: Contact Point (Dataset A)|formatted name", "Desk");
        Graph open = graphOf("ex:d a dcat:Dataset ; dct:title 'Heart'@en, 'Hart'@nl ; dcat:version "
                             "'1' ; dcat:keyword 'k' .");
        const Records records(open, *profileOf());
        const ImportPlan plan = planImport(records, sheet.read());
        QCOMPARE(SheetFixture::summary({plan.edit.removed}), QStringList("-version 1"));
        open.apply(plan.edit);
        QCOMPARE(open.objects(term("ex:d"), term("dct:title")).size(), 2);
        QVERIFY(planImport(records, sheet.read()).edit.isEmpty());
    }

    void unrelatedWorkbookIsNamedAsSuch()
    {
        const Result<SheetFile> file = SheetFile::open(
            readFile(sharedPath("records/sheets/fdp-populator-ejprd-template-test-values.xlsx")));
        QVERIFY(!file);
        QVERIFY(file.error().text.contains("not a collection sheet"));
    }
};

STEWARD_TEST(OfficialSheetTest)
#include "officialsheettest.moc"
