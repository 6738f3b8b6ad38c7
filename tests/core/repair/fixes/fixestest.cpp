#include "core/rdf/graphcomparison.h"
#include "core/repair/fixes/fix.h"
#include "core/repair/fixes/fixplan.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class FixesTest final : public QObject
{
    Q_OBJECT

    static QByteArray dataset(const QByteArray &details)
    {
        return "@prefix eu: <http://publications.europa.eu/resource/authority/> . ex:d a "
               "dcat:Dataset; "
               + details + " .";
    }

private slots:
    void appliesSafeFixes_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const QByteArray &before, const QByteArray &after,
                            const char *profile = "health-ri-2") {
            QTest::newRow(before) << profile << before << after;
        };
        const QByteArray eu = "<http://publications.europa.eu/resource/authority/";
        row("foaf:page 'https://example.org/a', 'www.example.org'",
            "foaf:page ex:a, <https://www.example.org>");
        row("dct:accessRights 'Restricted'@en",
            "dct:accessRights " + eu + "access-right/RESTRICTED>");
        row("dct:language 'nl', <http://id.loc.gov/vocabulary/iso639-1/en>, " + eu
                + "language/GER>",
            "dct:language " + eu + "language/NLD>, " + eu + "language/ENG>, " + eu
                + "language/DEU>");
        row("dct:title ' T '@nl-BE; ex:own ' a', ''; dcat:keyword '  '",
            "dct:title 'T'@nl-BE; ex:own 'a'");
        row("dct:Title 'T'; dct:accruelPeriodicity 'daily'; dc:keyword 'k'; "
            "<http://purl.org/dc/terms/dct:identifier> 'i'",
            "dct:title 'T'; dct:accrualPeriodicity " + eu
                + "frequency/DAILY>; dcat:keyword 'k'; dct:identifier 'i'");
        row("<https://www.w3.org/ns/dcat#contactPoint> [ a vcard:kind; "
            "<http://www.w3.org/2006/vcard#hasEmail> <a@example.org>; vcard:hasName 'N' ]",
            "dcat:contactPoint [ a vcard:Kind; vcard:hasEmail <mailto:a@example.org>; vcard:fn 'N' "
            "]");
        row("<dct:source> <dcat:x>; foaf:page <example.org/a>",
            "dct:source dcat:x; foaf:page ex:a");
        row("dct:issued '2025-09-04'^^xsd:dateTime; dct:modified '15 maart 2024'",
            "dct:issued '2025-09-04T00:00:00Z'^^xsd:dateTime; dct:modified "
            "'2024-03-15T00:00:00Z'^^xsd:dateTime");
        row("dct:issued '2024-03-15T10:20:30.5'^^xsd:datetime",
            "dct:issued '2024-03-15T10:20:30.5Z'^^xsd:dateTime");
        row("dct:source <ex:a> . <ex:b> a prov:Agent; foaf:email 'a@example.org'; rdf:label 'B'",
            "dct:source ex:a . ex:b a prov:Agent; foaf:mbox 'a@example.org'; rdfs:label 'B'");
        row("dct:source ex:a . <www.example.org/b> a dcat:dataset . ex:c a 'dcat:Catalog'; "
            "dcat:Dataset ex:d",
            "dct:source ex:a . <https://www.example.org/b> a dcat:Dataset . ex:c a dcat:Catalog; "
            "dcat:dataset ex:d");
        row("dct:issued '2024-03-15 10:00 CET'; dct:language 'German'",
            "dct:issued '2024-03-15T10:00:00+01:00'^^xsd:dateTime; dct:language " + eu
                + "language/DEU>");
        row("healthdcatap:numberOfRecords '12'; healthdcatap:minTypicalAge 18.0",
            "healthdcatap:numberOfRecords '12'^^xsd:nonNegativeInteger; healthdcatap:minTypicalAge "
            "'18'^^xsd:nonNegativeInteger");
        row("dct:issued '1904'^^xsd:date", "dct:issued '1904'^^xsd:gYear", "dcat-ap-3");
        row("dcat:distribution [ a dcat:Distribution; dct:format 'application/pdf' ]",
            "dcat:distribution [ a dcat:Distribution; dct:format " + eu + "file-type/PDF> ]",
            "dcat-ap-3");
    }

    void appliesSafeFixes()
    {
        QFETCH(QString, profile);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const auto document = documentOf(dataset(before), profile);
        document->apply(planSafeFixes(document->records()).edit);
        QVERIFY2(sameGraph(document->graph(), graphOf(dataset(after))),
                 writeTurtle(document->graph()));
    }

    void leavesDoubtToTheSteward_data()
    {
        QTest::addColumn<QByteArray>("details");
        QTest::addColumn<QString>("choice");
        const auto row = [](const QByteArray &details, const char *choice) {
            QTest::newRow(details) << details << choice;
        };
        row("dct:issued '03/04/2024'", "Change '03/04/2024' to '4 March 2024'");
        row("dct:issued '2019'", "Change '2019' to '31 December 2019'");
        row("dcat:theme ex:own", "Add 'Environment'");
        row("dcat:keyword 'asthma; copd'", "Split into: asthma | copd");
        row("dcat:contactPoint [ vcard:hasEmail 'a@example.org, b@example.org' ]",
            "Keep only 'b@example.org'");
        row("dct:identifier 'a', 'b'", "Keep only 'a'");
        row("dcat:distribution ex:f . ex:f dct:title 'F'", "Mark it as: Distribution");
        row("dct:language 'NaN'", "Change 'NaN' to the list's 'Min Nan Chinese'");
        row("dct:spatial 'Limburg'", "Change 'Limburg' to the list's 'Limburg");
        row("foaf:page 'https://a.org,https://b.org'", "Split into: https://a.org | https://b.org");
        row("foaf:page <https://a.org%20https://b.org>",
            "Split into: https://a.org | https://b.org");
        row("foaf:page 'https://a.org/x (login)'", "Change 'https://a.org/x (login)' to");
        row("healthdcatap:numberOfRecords '1.500'", "Change '1.500' to '1500'");
        row("dcat:contactPoint [ vcard:hasName ex:n; vcard:hasEmail 'Jan <j@example.org>' ]",
            "to 'mailto:j@example.org'");
        row("foaf:page 'data.csv'", "Change 'data.csv' to 'https://data.csv'");
        row("dcat:contactPoint [ vcard:fn 'Balie'@nl ]", "Store 'Balie' as plain text");
    }

    void leavesDoubtToTheSteward()
    {
        QFETCH(QByteArray, details);
        QFETCH(QString, choice);
        const auto document = documentOf(dataset(details));
        QVERIFY(planSafeFixes(document->records()).edit.isEmpty());
        QStringList offered;
        for (const Finding &problem : document->findings().problems()) {
            for (const Fix &fix : fixesFor(document->records(), problem))
                offered.append(fix.description);
        }
        QVERIFY2(!offered.filter(choice).isEmpty(), qPrintable(offered.join('\n')));
    }

    void leavesSoundValuesAlone()
    {
        const auto document = documentOf(
            dataset("dcat:keyword '1,2-dichloroethane', 'Diabetes, type 2'; schema:rating 1; "
                    "healthdcatap:minTypicalAge 1.200; foaf:page <#part>"));
        QVERIFY(planSafeFixes(document->records()).edit.isEmpty());
        for (const Finding &problem : document->findings().problems())
            QVERIFY2(problem.severity == Severity::Error || problem.is(Component::HasValue),
                     problem.constraint.latin1());
    }

    void addedChoiceGetsTheClassThatItsFieldNeeds()
    {
        const Graph shapes =
            graphOf("ex:S sh:targetClass dcat:Dataset ; sh:property [ sh:path dcat:theme ; "
                    "sh:minCount 1 ; sh:in ( ex:health ) ; sh:class skos:Concept ] .");
        Document document(*Profile::build({.shapes = shapes}, {}),
                          {graphOf("ex:d a dcat:Dataset .")});
        const QList<Fix> fixes =
            fixesFor(document.records(), document.findings().problems().value(0));
        QCOMPARE(fixes.size(), 1);
        document.apply(fixes.first().edit);
        QCOMPARE(document.findings().problems().size(), 0);
    }

    void saysWhatItAssumes()
    {
        QCOMPARE(planSafeFixes(documentOf(dataset("dct:issued '15-03-2024'"))->records())
                     .steps.value(0)
                     .description,
                 "Change '15-03-2024' to '15 March 2024'. The time is taken to be midnight, UTC.");
    }
};

STEWARD_TEST(FixesTest)
#include "fixestest.moc"
