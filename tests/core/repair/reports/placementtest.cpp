#include "core/repair/reports/placement.h"
#include "core/document/checker.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

namespace steward::testing {
namespace {

QList<ReportedProblem> placedOn(const Document &document, const QByteArray &text)
{
    const Result<ForeignReport> report = readReport(text);
    return report ? placeReport(*report, document.records(), document.layout().prefixes)
                  : QList<ReportedProblem>();
}

bool isMendedIn(const Document &document, const ReportedProblem &problem)
{
    return isMended(problem, document.records(), Checker(document.records()).checkAll());
}

QByteArray shaclResult(const QByteArray &focus, const QByteArray &path, const QByteArray &component,
                       const QByteArray &value = {})
{
    return withPrefixes("[] sh:focusNode " + focus + "; sh:resultPath " + path
                        + "; sh:sourceConstraintComponent sh:" + component + "ConstraintComponent"
                        + (value.isEmpty() ? value : "; sh:value " + value) + " .\n");
}

Edit replacement(const Triple &old, Term value)
{
    Edit edit;
    edit.removed = {old};
    edit.added = {{old.subject, old.predicate, value}};
    return edit;
}

constexpr const char *twoDesks =
    "ex:a a dcat:Dataset; dct:title 'A'; dcat:contactPoint [ a vcard:Kind; vcard:fn 'One'; "
    "vcard:hasEmail <mailto:desk> ] . ex:b a dcat:Dataset; dct:title 'B'; dcat:contactPoint "
    "[ a vcard:Kind; vcard:fn 'Two'; vcard:hasEmail <mailto:desk> ] .";

} // namespace

class PlacementTest : public QObject
{
    Q_OBJECT

private slots:
    void placesEveryForm_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("profile");
        for (const char *name :
             {"jena.ttl", "jena.txt", "fdp-rejection.ttl", "itb-report.ttl", "itb-report.rdf",
              "itb-report.xml", "itb-report.csv", "pyshacl.txt"}) {
            for (const char *profile : {"health-ri-2", "dcat-ap-3"})
                QTest::addRow("%s under %s", name, profile) << name << profile;
        }
    }

    void placesEveryForm()
    {
        REQUIRE_SHARED();
        QFETCH(QString, name);
        QFETCH(QString, profile);
        const Result<ParsedRdf> parsed = readRdfFile(sharedPath("reports/dataset.ttl"));
        VERIFY_OK(parsed);
        const Document document(profileOf(profile), *parsed);
        const Term dataset = term("<https://example.org/dataset/sleep-cohort>");
        const Term contact = document.graph().object(dataset, term("dcat:contactPoint"));
        QStringList ownWords;
        for (const Finding &own : problemsIn(Checker(document.records()).checkAll()))
            ownWords.append(messageText(document.records(), own));

        const auto problems = placedOn(document, readFile(sharedPath("reports/" + name)));
        QCOMPARE(problems.size(), 3);
        QSet<Triple> places;
        for (const ReportedProblem &problem : problems) {
            const Finding &finding = problem.finding;
            places.insert({finding.focus, finding.property, finding.value});
            QVERIFY(problem.isPlaced && !finding.shape && !finding.rule);
            QVERIFY(!isMendedIn(document, problem));
            if (profile == u"health-ri-2")
                QVERIFY(ownWords.contains(messageText(document.records(), finding)));
        }
        const QSet<Triple> expected{
            {dataset, term("dcat:keyword"), {}},
            {dataset, term("healthdcatap:numberOfRecords"), term("'1250'")},
            {contact, term("vcard:hasEmail"), term("<mailto:datadesk.example.org>")}};
        QCOMPARE(places, expected);
    }

    void tellsBlankNodesApartByTheirRecord()
    {
        const auto document = documentOf(twoDesks);
        const auto problems =
            placedOn(*document, shaclResult("_:x", "vcard:hasEmail", "Pattern", "<mailto:desk>")
                                    + shaclResult("ex:b", "dcat:contactPoint", "Node", "_:x"));
        QCOMPARE(problems.size(), 1);
        QCOMPARE(document->records().ownerOf(problems[0].finding.focus), term("ex:b"));
    }

    void doesNotGuessAmongSeveral()
    {
        const auto document = documentOf(twoDesks);
        const QByteArray first = shaclResult("_:x", "vcard:hasEmail", "Pattern", "<mailto:desk>");
        const auto problems = placedOn(*document, first);
        QCOMPARE(problems.size(), 1);
        QVERIFY(!problems[0].isPlaced);
        QCOMPARE(problems[0].candidates.size(), 2);
        QVERIFY(problems[0].finding.text.contains("fits 2 places"));

        const auto both = placedOn(*document, first + QByteArray(first).replace("_:x", "_:y"));
        QCOMPARE(both.size(), 2);
        QVERIFY(both[0].isPlaced && both[1].isPlaced);
        QVERIFY(both[0].finding.focus != both[1].finding.focus);
    }

    void rulesOutANodeThatAnotherLabelStandsFor()
    {
        const auto document = documentOf(twoDesks);
        const auto problems = placedOn(
            *document, shaclResult("_:x", "vcard:hasEmail", "Pattern", "<mailto:desk>")
                           + shaclResult("_:y", "vcard:hasEmail", "Pattern", "<mailto:desk>")
                           + shaclResult("ex:b", "dcat:contactPoint", "Node", "_:y"));
        QCOMPARE(problems.size(), 2);
        QCOMPARE(document->records().ownerOf(problems[0].finding.focus), term("ex:a"));
    }

    void findsTheRecordBehindAFreshAddress()
    {
        const auto document = documentOf("ex:a a dcat:Dataset; dcat:keyword 'k' . "
                                         "ex:b a dcat:Dataset . ex:c a dcat:Catalog .");
        const auto problems = placedOn(
            *document,
            shaclResult("<https://example.org/dataset/11111111-2222-4333-8444-555555555555>",
                        "dcat:keyword", "MinCount"));
        QCOMPARE(problems.value(0).finding.focus, term("ex:b"));
    }

    void listsAFindingOnAnotherRecord()
    {
        const auto document = documentOf("ex:a a dcat:Dataset .");
        const auto problems = placedOn(
            *document, "Node=<http://example.org/other>\n Path=dcat:keyword\n Message: Too few");
        QCOMPARE(problems.size(), 1);
        QVERIFY(!problems[0].isPlaced);
        QVERIFY(messageText(document->records(), problems[0].finding).contains("Too few"));
        QVERIFY(!isMendedIn(*document, problems[0]));
    }

    void givesTheReasonForANodeFinding()
    {
        const auto document = documentOf("ex:a a dcat:Dataset; dcat:contactPoint "
                                         "[ vcard:fn 'One'; vcard:hasEmail <mailto:desk> ] .");
        const auto problems =
            placedOn(*document, shaclResult("ex:a", "dcat:contactPoint", "Node", "_:x"));
        QCOMPARE(problems.size(), 1);
        QCOMPARE(problems[0].finding.property, term("vcard:hasEmail"));
    }

    void keepsARingOfNodeFindings()
    {
        const auto document = documentOf("ex:a ex:p ex:b . ex:b ex:p ex:a .");
        const QByteArray report = shaclResult("ex:a", "ex:p", "Node", "ex:b")
                                  + shaclResult("ex:b", "ex:p", "Node", "ex:a");
        QCOMPARE(placedOn(*document, report).size(), 2);
    }

    void ticksOffByOurOwnFinding()
    {
        const auto document = documentOf("ex:a a vcard:Kind; vcard:hasEmail <mailto:desk> .");
        const Triple wrong{term("ex:a"), term("vcard:hasEmail"), term("<mailto:desk>")};
        const ReportedProblem problem =
            placedOn(*document, shaclResult("ex:a", "vcard:hasEmail", "Pattern", "<mailto:desk>"))
                .value(0);
        Edit undo = document->apply(replacement(wrong, term("<mailto:still-wrong>")));
        QVERIFY(!isMendedIn(*document, problem));
        document->apply(undo);
        undo = document->apply(replacement(wrong, term("<mailto:desk@example.org>")));
        QVERIFY(isMendedIn(*document, problem));
        document->apply(undo);
        QVERIFY(!isMendedIn(*document, problem));
        document->setProfile(profileOf("epos-1"));
        QVERIFY(!isMendedIn(*document, problem));
    }

    void ticksOffByAChange()
    {
        const auto document = documentOf("ex:a a dcat:Dataset; dcat:keyword 'x'@en, 'y'@en .");
        const auto problems =
            placedOn(*document, shaclResult("ex:a", "dcat:keyword", "MinLength", "'x'@en")
                                    + shaclResult("ex:a", "dcat:keyword", "MaxCount"));
        QCOMPARE(problems.size(), 2);
        const auto change = [&](const QByteArray &value) {
            return document->apply(
                replacement({term("ex:a"), term("dcat:keyword"), term(value)}, term("'long'@en")));
        };
        const Edit undo = change("'y'@en");
        QVERIFY(!isMendedIn(*document, problems[0]));
        QVERIFY(isMendedIn(*document, problems[1]));
        document->apply(undo);
        QVERIFY(!isMendedIn(*document, problems[1]));
        change("'x'@en");
        QVERIFY(isMendedIn(*document, problems[0]));
    }
};

STEWARD_TEST(PlacementTest)

} // namespace steward::testing

#include "placementtest.moc"
