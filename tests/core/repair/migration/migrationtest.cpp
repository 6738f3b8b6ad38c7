#include "core/repair/migration/migration.h"

#include "core/repair/migration/migrationrules.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDir>

using namespace steward;
using namespace steward::testing;

class MigrationTest final : public QObject
{
    Q_OBJECT

    /// Lets a snippet name the EU's concepts briefly.
    static Graph recordOf(QByteArray turtle)
    {
        return graphOf(
            turtle.replace("<eu:", "<http://publications.europa.eu/resource/authority/"));
    }

    static QSet<Triple> tripleSet(const Graph &graph)
    {
        const QList<Triple> triples = graph.triples();
        return {triples.begin(), triples.end()};
    }

    ProfileLibrary m_library;

private slots:
    void rewrites_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QByteArray>("kept");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QString from;
        QString to;
        const auto row = [&](const char *name, const QByteArray &kept, const QByteArray &before,
                             const QByteArray &after) {
            QTest::newRow(name) << from << to << kept << before << after;
        };
        const QByteArray dataset =
            "ex:d a dcat:Dataset ; dcat:theme ex:t ; dcatap:applicableLegislation ex:law . ";
        const QByteArray file = "ex:f a dcat:Distribution . ";

        from = "dcat-ap-1.1";
        to = "dcat-ap-3";
        row("versions", dataset,
            "ex:d owl:versionInfo '2' ; dct:hasVersion ex:e ; dct:isVersionOf ex:c .",
            "ex:d dcat:version '2' ; dcat:hasVersion ex:e ; dcat:isVersionOf ex:c .");
        row("a newer version wins", dataset + "ex:d owl:versionInfo '1' ; dcat:version '2' .", "",
            "");
        row("other classes stay",
            "ex:o a owl:Ontology ; owl:versionInfo '1' ; schema:startDate '2020' .", "", "");
        row("period", dataset + "ex:d dct:temporal ex:p, ex:elsewhere .",
            "ex:p schema:startDate '2020-01-02'^^xsd:date .",
            "ex:p a dct:PeriodOfTime ; dcat:startDate '2020-01-02'^^xsd:date .");
        row("lists", dataset + file,
            "ex:f adms:status <http://purl.org/adms/status/UnderDevelopment> ."
            "ex:d dct:accrualPeriodicity <http://purl.org/cld/freq/semiannual> ;"
            " dct:language <http://id.loc.gov/vocabulary/iso639-1/nl> .",
            "ex:f adms:status <eu:distribution-status/DEVELOP> ."
            "ex:d dct:accrualPeriodicity <eu:frequency/ANNUAL_2> ; dct:language <eu:language/NLD> "
            ".");
        row("unknown concepts stay", file + "ex:f adms:status ex:odd ; dct:format 'odd', '' .", "",
            "");
        row("size", file, "ex:f dcat:byteSize 12.000 .",
            "ex:f dcat:byteSize '12'^^xsd:nonNegativeInteger .");
        row("doubtful sizes stay", file + "ex:f dcat:byteSize 1.500, '2.000', '', -3.0 .", "", "");
        row("checksum", "ex:c a spdx:Checksum .", "ex:c spdx:checksumValue 'ab12' .",
            "ex:c spdx:checksumValue 'ab12'^^xsd:hexBinary .");

        to = "health-ri-2";
        row("chain", dataset + "ex:d dct:temporal ex:p . ex:p a dct:PeriodOfTime .",
            "ex:p schema:endDate '2020-01-02'^^xsd:date .",
            "ex:p dcat:endDate '2020-01-02T00:00:00Z'^^xsd:dateTime .");

        from = "health-ri-1";
        row("version name", dataset + "ex:d dcat:hasVersion ex:e .", "ex:d dcat:hasVersion '1.1' .",
            "ex:d dcat:version '1.1' .");
        row("zone", dataset, "ex:d dct:issued '2020-01-02T10:30:00'^^xsd:dateTime .",
            "ex:d dct:issued '2020-01-02T10:30:00Z'^^xsd:dateTime .");
        row("a year stays", dataset + "ex:d dct:issued '2020'^^xsd:gYear .", "", "");
        row("licence",
            dataset + file
                + "ex:d dct:license ex:l ; dcat:distribution ex:f, ex:g, ex:elsewhere ."
                  "ex:g a dcat:Distribution ; dct:license ex:own .",
            "", "ex:f dct:license ex:l .");
        row("licences that disagree",
            dataset + file
                + "ex:d dct:license ex:l ; dcat:distribution ex:f ."
                  "ex:e dct:license ex:m ; dcat:distribution ex:f .",
            "", "");
        row("a licence in words",
            dataset + file + "ex:d dct:license 'ours' ; dcat:distribution ex:f .", "", "");
        row("format",
            file + "ex:f dcat:mediaType <http://www.iana.org/assignments/media-types/text/csv> .",
            "", "ex:f dct:format <eu:file-type/CSV> .");
        row("no invented facts", "ex:d a dcat:Dataset ; dct:language 'NaN' .", "", "");
        row("described value", dataset,
            "ex:d dct:language <http://id.loc.gov/vocabulary/iso639-1/de> . "
            "<http://id.loc.gov/vocabulary/iso639-1/de> rdfs:label 'Duits' .",
            "ex:d dct:language <eu:language/DEU> . <eu:language/DEU> rdfs:label 'Duits' .");

        from = "dcat-ap-3";
        to = "dcat-ap-nl-3";
        row("Dutch licence", file, "ex:f dct:license <eu:licence/CC_BY_4_0> .",
            "ex:f dct:license "
            "<https://definities.geostandaarden.nl/dcat-ap-nl/id/waardelijst/licenties/"
            "naamsvermelding40> .");
    }

    void rewrites()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QByteArray, kept);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        Graph graph = recordOf(kept + before);
        const Result<Migration> migration = planMigration(graph, from, to, m_library);
        VERIFY_OK(migration);
        graph.apply(migration->edit);
        QVERIFY2(tripleSet(graph) == tripleSet(recordOf(kept + after)),
                 qPrintable(migration->changes.join('\n')));
        QCOMPARE(migration->changes.isEmpty(), before == after);
        QVERIFY(planMigration(graph, from, to, m_library)->edit.isEmpty());
    }

    void saysWhatWasAssumedAndWhatIsLeft()
    {
        const Graph graph = graphOf("ex:s a dcat:DatasetSeries ; dct:title 'Rounds' ;"
                                    " dct:description 'All' ; dct:issued '2020-01-02'^^xsd:date .");
        const Result<Migration> migration =
            planMigration(graph, "dcat-ap-3", "health-ri-2", m_library);
        VERIFY_OK(migration);
        QCOMPARE(migration->changes.size(), 1);
        QVERIFY(migration->changes.first().contains("'Rounds' › "));
        QVERIFY(migration->changes.first().endsWith("The time is taken to be midnight, UTC."));
        QCOMPARE(migration->errorsLeft, 1);
        QVERIFY(migration->toSupply.first().contains("Contact point"));
    }

    void unknownRouteListsTheKnownOnes()
    {
        QCOMPARE(migrationRoutes().size(), 6);
        const Result<Migration> migration =
            planMigration({}, "health-ri-2", "health-ri-1", m_library);
        QVERIFY(!migration);
        QVERIFY(migration.error().text.contains("dcat-ap-1.1 to dcat-ap-nl-3"));
    }

    void faultyRulesAreRefused()
    {
        const auto isRead = [](const QByteArray &rule, const QByteArray &format = "1") {
            QByteArray json =
                "{'format': " + format
                + ", 'steps': [{'from': 'a', 'to': 'b', 'sets': ['s']}], 'sets': {'s': [" + rule
                + "]}}";
            return bool(readMigrationSteps(json.replace('\'', '"')));
        };
        const QByteArray sound = "{'rule': 'convert', 'properties': ['dct:issued']}";
        QVERIFY(isRead(sound));
        QVERIFY(!isRead(sound, "2"));
        QVERIFY(!isRead("{'rule': 'drop', 'properties': ['dct:issued']}"));
        QVERIFY(!isRead("{'rule': 'rename', 'properties': ['dct:issued']}"));
        QVERIFY(!isRead("{'rule': 'convert', 'properties': ['odd:issued']}"));
    }

    void publicRecordsLoseNothingAndSettle()
    {
        REQUIRE_SHARED();
        for (const auto &[from, to] : migrationRoutes()) {
            qsizetype changes = 0;
            for (const QFileInfo &file :
                 QDir(sharedPath("records/" + from)).entryInfoList(QDir::Files)) {
                Result<ParsedRdf> parsed = readRdfFile(file.filePath());
                if (!parsed)
                    continue;
                const Result<Migration> migration =
                    planMigration(parsed->graph, from, to, m_library);
                VERIFY_OK(migration);
                const qsizetype size = parsed->graph.size();
                parsed->graph.apply(migration->edit);
                QVERIFY2(parsed->graph.size() >= size, qPrintable(file.fileName()));
                const Result<Migration> again = planMigration(parsed->graph, from, to, m_library);
                QVERIFY2(again->edit.isEmpty() && again->changes.isEmpty(),
                         qPrintable(file.fileName()));
                QCOMPARE(again->errorsLeft, migration->errorsLeft);
                changes += migration->changes.size();
            }
            QVERIFY(changes > 0);
        }
    }
};

STEWARD_TEST(MigrationTest)
#include "migrationtest.moc"
