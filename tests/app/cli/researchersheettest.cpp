#include "tests/app/cli/clirun.h"
#include "tests/support/filledsheet.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

/// Health-RI's own workbook, as a researcher sends it back.
class ResearcherSheetTest final : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_sheet = m_folder.filePath("filled.xlsx");
    Graph m_graph;
    QByteArray m_warnings;

    Term recordTitled(const QString &title) const
    {
        for (const Term node : m_graph.subjects()) {
            if (m_graph.object(node, term("dct:title")).text() == title)
                return node;
        }
        return {};
    }

private slots:
    void initTestCase()
    {
        REQUIRE_SHARED();
        VERIFY_OK(writeFilledOfficialSheet(m_sheet));
        const CliRun run({"convert", m_sheet, m_folder.filePath("out.ttl")});
        QVERIFY2(run.status == 0, run.errors);
        const Result<ParsedRdf> parsed = readRdfFile(m_folder.filePath("out.ttl"));
        VERIFY_OK(parsed);
        m_graph = parsed->graph;
        m_warnings = run.errors;
    }

    void hasNoError()
    {
        for (const QString &path : {m_sheet, m_folder.filePath("out.ttl")}) {
            const CliRun run({"validate", path, "--profile=health-ri-2"});
            QVERIFY2(run.status == 0, run.output);
        }
    }

    void makesNoRecordOfPrompts()
    {
        QCOMPARE(m_graph.subjects(term("rdf:type"), term("dcat:Dataset")).size(), 2U);
        QCOMPARE(m_graph.subjects(term("rdf:type"), term("dcat:Distribution")).size(), 1U);
        QVERIFY(m_graph.subjects(term("rdf:type"), term("dcat:Catalog")).empty());
        for (const Triple &triple : m_graph.triples())
            QVERIFY(!triple.object.text().contains(QRegularExpression("fill in|add URI")));
        QCOMPARE(recordTitled("Lung cohort"), Term::iri("https://example.org/lungs"));
        QVERIFY(recordTitled("Sleep diaries").isIri());
    }

    void warnsOfTheDistributionWithoutAnOwner()
    {
        QCOMPARE(m_warnings.count(": warning: "), 1);
        QVERIFY2(m_warnings.contains("Distribution"), m_warnings);
        QCOMPARE(m_graph.referenceCount(recordTitled("Yearly measurements")), 0);
        for (const QString format : {"text", "json", "shacl", "html", "csv"})
            QVERIFY(CliRun({"validate", m_sheet, "--format", format}).output.contains("belong"));
        const QJsonDocument verdict = CliRun({"validate", m_sheet, "--format=json"}).json();
        QCOMPARE(verdict["findings"][0]["cell"].toObject(),
                 QJsonObject({{"tab", "Distribution"}, {"name", "L1"}}));
    }

    void readsTheValues_data()
    {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QByteArray>("path");
        QTest::addColumn<QStringList>("expected");
        QString title;
        const auto row = [&title](const QByteArray &path, const QStringList &expected) {
            QTest::addRow("%s %s", qPrintable(title), path.constData())
                << title << path << expected;
        };
        const QString eu = "http://publications.europa.eu/resource/authority/";
        const QByteArray health = "<http://healthdataportal.eu/ns/health#";

        title = "Lung cohort";
        row("dct:accessRights", {eu + "access-right/RESTRICTED"});
        row("dct:description",
            {"Lung function, measured yearly.\nSpirometry; 1,2-dichloroethane exposure."});
        row("dct:accrualPeriodicity", {eu + "frequency/ANNUAL"});
        row("dct:spatial", {eu + "country/NLD"});
        row("dcat:keyword", {"asthma", "copd", "lung"});
        row("dct:language", {eu + "language/NLD"});
        row(health + "minTypicalAge>", {"18"});
        row(health + "numberOfRecords>", {"1200000"});
        row(health + "numberOfUniqueIndividuals>", {"950"});
        row("dct:issued", {"2024-03-15T00:00:00Z"});
        row("dcat:version", {"1.10"});
        row("dcat:contactPoint vcard:hasEmail", {"mailto:lungs@example.org"});
        row("dct:creator foaf:name", {"Ada Visser"});
        row("dct:publisher foaf:name", {"Example UMC"});
        row("dct:temporal dcat:startDate", {"2010-01-01T00:00:00Z"});
        row(health + "retentionPeriod> dcat:startDate", {"2021-01-01T00:00:00Z"});

        title = "Sleep diaries";
        row("dct:identifier", {"SLEEP-007"});
        row("dct:spatial", {eu + "country/BEL", eu + "country/DEU"});
        row("dct:language", {eu + "language/ENG"});
        row("dcat:theme", {eu + "data-theme/HEAL"});
        row("dct:modified", {"2023-02-28T00:00:00Z"});
        row("dcat:contactPoint vcard:fn", {"Sleep desk"});
        row("dct:publisher foaf:mbox", {"mailto:sleep@example.org"});
        row("dct:temporal dcat:startDate", {"2019-05-01T00:00:00Z"});

        title = "Yearly measurements";
        row("dcat:byteSize", {"52428800"});
        row("dct:format", {eu + "file-type/CSV"});
        row("spdx:checksum spdx:checksumValue", {"0cc175b9c0f1b6a831c399e269772661"});
        row("spdx:checksum spdx:algorithm", {"http://spdx.org/rdf/terms#checksumAlgorithm_md5"});
    }

    void readsTheValues()
    {
        QFETCH(QString, title);
        QFETCH(QByteArray, path);
        QFETCH(QStringList, expected);
        QList<Term> values{recordTitled(title)};
        for (const QByteArray &property : path.split(' ')) {
            QCOMPARE(values.size(), 1);
            values = toList(m_graph.objects(values.first(), term(property)));
        }
        QStringList texts;
        for (const Term value : std::as_const(values))
            texts.append(value.text());
        texts.sort();
        QCOMPARE(texts, expected);
    }
};

STEWARD_TEST(ResearcherSheetTest)
#include "researchersheettest.moc"
