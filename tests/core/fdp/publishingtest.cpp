#include "core/repair/reports/placement.h"
#include "tests/core/fdp/publishingfixture.h"

#include <QDir>

using namespace steward;
using namespace steward::testing;

class PublishingTest : public QObject
{
    Q_OBJECT

    static QStringList actionsIn(const PublishPlan &plan)
    {
        QStringList actions;
        for (const PublishPlan::Step &step : plan.steps)
            actions.append(step.actionText());
        return actions;
    }

    static QString warningsOn(const PublishPlan &plan, Term node)
    {
        const auto step = std::ranges::find(plan.steps, node, &PublishPlan::Step::node);
        return step == plan.steps.end() ? "no such step" : step->warnings.join('\n');
    }

    static qsizetype publicCount(const FdpStandIn &server)
    {
        return std::ranges::count(server.records(), true, &FdpStandIn::Record::isPublished);
    }

    /// The node and the field of each problem.
    static QSet<std::pair<Term, Term>> placesOf(const ForeignReport &report, const Records &records)
    {
        QSet<std::pair<Term, Term>> places;
        for (const ReportedProblem &problem : placeReport(report, records, {}))
            places.insert({problem.finding.focus, problem.finding.property});
        return places;
    }

    static Term scansIn(const Graph &graph)
    {
        return graph.subjects(term("dct:title"), term("'Scans'@en")).front();
    }

    /// The first value of `node`, or of a part of it, that `copy` lacks; else empty.
    static QString lostOf(const Graph &graph, Term node, const Graph &other, Term copy,
                          const QHash<Term, Term> &names)
    {
        for (const Triple &triple : graph.triplesOf(node)) {
            const auto isKeptAs = [&](Term value) {
                return triple.object.isBlank()
                           ? lostOf(graph, triple.object, other, value, names).isEmpty()
                           : value == names.value(triple.object, triple.object);
            };
            if (std::ranges::none_of(other.objects(copy, triple.predicate), isKeptAs))
                return triple.predicate.text() + ' ' + triple.object.text();
        }
        return {};
    }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void makesDraftsAndPublishesThemLater()
    {
        PublishingFixture site;
        const PublishPlan plan = required(site.plan({.asDrafts = true}));
        QCOMPARE(actionsIn(plan), QStringList(6, "Create as a draft"));
        QVERIFY(!plan.makesPublic());
        QVERIFY(site.server.writes().isEmpty());
        QVERIFY(QDir(site.folder.path()).isEmpty());

        QCOMPARE(site.publish({.asDrafts = true}), "");
        QCOMPARE(site.server.records().size(), 6);
        QCOMPARE(publicCount(site.server), 0);
        QCOMPARE(site.stored(site.remoteOf("ex:studies"), "dcat:dataset"),
                 (QList{site.remoteOf("ex:sleep"), site.remoteOf("ex:heart")}));
        QCOMPARE(site.stored(site.remoteOf("ex:sleep"), "dcat:distribution").size(), 2);

        QCOMPARE(actionsIn(required(site.plan())), QStringList(6, "Publish the draft"));
        QCOMPARE(site.publish(), "");
        QCOMPARE(publicCount(site.server), 6);
        QCOMPARE(site.server.writes().filter("/meta/state"), site.server.writes());
    }

    void bringsBackEveryValueAndLanguageTag_data()
    {
        QTest::addColumn<QString>("persistentUrl");
        QTest::newRow("its address") << QString();
        QTest::newRow("behind a proxy") << "https://example.org/fair/point";
    }

    void bringsBackEveryValueAndLanguageTag()
    {
        QFETCH(QString, persistentUrl);
        PublishingFixture site(sample::tree(), {persistentUrl});
        QCOMPARE(site.publish(), "");
        QHash<Term, Term> names;
        for (const auto local : {"ex:studies", "ex:sleep", "ex:heart", "ex:table", "ex:beats"})
            names.insert(term(local), site.remoteOf(local));

        const auto fetched = fetchAddress(site.server.addressOf(site.remoteOf("ex:studies")));
        VERIFY_OK(fetched);
        const Graph &back = fetched->content.graph;
        for (const Term node : site.graph.subjects()) {
            if (node.isIri())
                QCOMPARE(lostOf(site.graph, node, back, names.value(node, node), names), "");
        }
        for (const Triple &triple : back.triples()) {
            for (const auto bookkeeping : {"fdp-o#", "/ldp#", "SIO_", "conformsTo", "#label"})
                QVERIFY2(!triple.predicate.text().contains(bookkeeping), bookkeeping);
        }
    }

    void doesNothingWhereNothingChanged()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.graph = graphOf(sample::tree());
        QVERIFY(!required(site.plan()).hasWork());
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList());

        site.openFromServer({site.client.root()});
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList());
    }

    void changesOneRecordAndKeepsItsChildren()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        const Term sleep = site.remoteOf("ex:sleep");
        const QList<Term> children = site.stored(sleep, "dcat:distribution");
        site.set(term("ex:sleep"), "dcat:keyword", {term("'dromen'@nl")});
        VERIFY_SAYS(warningsOn(required(site.plan({.asDrafts = true})), term("ex:sleep")),
                    "public at once");
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList{site.put(sleep)});
        QCOMPARE(site.stored(sleep, "dcat:keyword"), QList{term("'dromen'@nl")});
        QCOMPARE(site.stored(sleep, "dcat:distribution"), children);
    }

    void changesARecordThatWasOpenedWithoutItsChildren()
    {
        PublishingFixture site;
        QCOMPARE(site.publish({.asDrafts = true}), "");
        const Term studies = site.remoteOf("ex:studies");
        site.openFromServer({studies}, FetchDepth::RecordOnly);
        site.set(studies, "dct:title", {term("'Trials'@en")});
        QVERIFY(!warningsOn(required(site.plan()), studies).contains("left out"));
        QCOMPARE(site.publish({.asDrafts = true}), "");
        QCOMPARE(site.server.writes(), QStringList{site.put(studies)});
        QCOMPARE(site.stored(studies, "dcat:dataset").size(), 2);
        QVERIFY(site.stored(studies, "dct:conformsTo").isEmpty());
        QVERIFY(!site.server.record(studies).graph.mentions(standin::ldp("DirectContainer")));
    }

    void sendsNoBookkeepingFromADownloadedFile()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        const Term studies = site.remoteOf("ex:studies");
        site.graph = required(site.client.read(studies)).value_or(Graph());
        QVERIFY(!required(site.plan()).hasWork());
        site.set(studies, "dct:title", {term("'Trials'@en")});
        QVERIFY(!site.carryOut(required(site.plan())).failure);
        QCOMPARE(site.stored(studies, "dct:title"), QList{term("'Trials'@en")});
        QVERIFY(site.stored(studies, "dct:conformsTo").isEmpty());
        QVERIFY(!site.server.record(studies).graph.mentions(standin::ldp("DirectContainer")));
    }

    void neverDeletes()
    {
        PublishingFixture site;
        site.client = required(
            FdpClient::open(site.server.address(), site.server.apiKey(FdpStandIn::adminEmail)));
        QCOMPARE(site.publish(), "");
        site.graph = graphOf("ex:studies" + sample::catalogue("Emptied") + '.' + sample::publisher);
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList{site.put(site.remoteOf("ex:studies"))});
        QCOMPARE(site.server.records().size(), 6);
        QCOMPARE(site.stored(site.remoteOf("ex:studies"), "dcat:dataset").size(), 2);
    }

    void followsARecordWithoutAnAddressThroughANewTitle()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.set(scansIn(site.graph), "dct:title", {term("'Images'@en")});
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes().size(), 1);
        QCOMPARE(site.server.records().size(), 6);
        QVERIFY(!required(site.plan()).hasWork());
    }

    void addsARecordWithoutAnAddressBesideAnother()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.graph.addAll(
            graphOf("ex:sleep dcat:distribution [" + sample::distribution("New") + "]."));
        const Term added = site.graph.subjects(term("dct:title"), term("'New'@en")).front();
        QCOMPARE(site.publish({.records = {added}, .asDrafts = true}), "");
        QCOMPARE(site.server.writes(), QStringList{"POST /distribution"});
        QVERIFY(!required(site.plan({.asDrafts = true})).hasWork());
    }

    void takesChosenRecordsParentsFirst()
    {
        PublishingFixture site;
        QCOMPARE(site.publish({.records = {term("ex:table"), term("ex:studies")}}), "");
        QCOMPARE(site.server.records().size(), 6);
    }

    void updatesALinkToARecordThatComesLater()
    {
        PublishingFixture site;
        site.set(term("ex:studies"), "dcat:dataset", {term("ex:sleep")});
        QCOMPARE(site.publish({.records = {term("ex:studies")}}), "");
        site.graph = graphOf(sample::tree());
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.stored(site.remoteOf("ex:sleep"), "dct:source"),
                 QList{site.remoteOf("ex:heart")});
    }

    void asksForAParentWhereTheFileHasNone()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        const Term studies = site.remoteOf("ex:studies");
        site.graph = graphOf("ex:lone" + sample::dataset("Lone") + ". ex:more"
                             + sample::catalogue("More") + '.' + sample::publisher);
        VERIFY_SAYS(site.publish(), "needs a parent");
        VERIFY_SAYS(site.publish({.parent = site.remoteOf("ex:sleep")}), "cannot go under");
        QCOMPARE(site.publish({.parent = studies}), "");
        QCOMPARE(site.stored(site.remoteOf("ex:lone"), "dct:isPartOf"), QList{studies});

        VERIFY_SAYS(
            warningsOn(required(site.plan({.parent = site.remoteOf("ex:more")})), term("ex:lone")),
            "cannot move");
    }

    void findsTheParentThatARecordSaysItIsPartOf()
    {
        PublishingFixture site("ex:sleep" + sample::dataset("Sleep")
                               + "dct:isPartOf ex:project, ex:studies . ex:studies"
                               + sample::catalogue("Studies") + '.' + sample::publisher);
        VERIFY_SAYS(warningsOn(required(site.plan()), term("ex:sleep")), "project' is left out");
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.stored(site.remoteOf("ex:sleep"), "dct:isPartOf"),
                 QList{site.remoteOf("ex:studies")});
    }

    void sendsADistributionWithItsService()
    {
        PublishingFixture site(sample::tree() + "ex:studies dcat:service ex:api . "
                               + "ex:table dcat:accessService ex:api . ex:api a dcat:DataService ;"
                               + sample::described("API") + '.');
        QCOMPARE(site.publish(), "");
        const Term api = site.remoteOf("ex:api");
        QCOMPARE(site.stored(site.remoteOf("ex:table"), "dcat:accessService"), QList{api});

        site.server.edit(api, term("dct:title"), {term("'Portal'@en")});
        site.openFromServer({site.remoteOf("ex:studies")});
        QCOMPARE(toList(site.graph.objects(api, term("dct:title"))), QList{term("'Portal'@en")});
        QCOMPARE(site.graph.objects(api, term("dcat:contactPoint")).size(), 1U);
        QVERIFY(!required(site.plan()).hasWork());
    }

    void bringsBackThePartsOfASharedNodeOnce()
    {
        PublishingFixture site(sample::tree() + "ex:umc ex:seat [ ex:town [ ex:name 'Ede' ] ] .");
        QCOMPARE(site.publish(), "");
        site.openFromServer({site.remoteOf("ex:studies")});
        QCOMPARE(site.graph.objects(term("ex:umc"), term("ex:seat")).size(), 1U);
        QCOMPARE(site.graph.subjects(term("ex:name"), term("'Ede'")).size(), 1U);
    }

    void callsAChangeOnBothSidesAConflict()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        const Term sleep = site.remoteOf("ex:sleep");
        site.server.edit(sleep, term("dcat:keyword"), {term("'theirs'@en")});
        VERIFY_SAYS(warningsOn(required(site.plan()), term("ex:sleep")), "theirs stays");
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList());

        site.set(term("ex:sleep"), "dcat:keyword", {term("'ours'@en")});
        VERIFY_SAYS(site.publish(), "Someone has changed it");
        QVERIFY(!site.carryOut(required(site.plan())).failure);
        QCOMPARE(site.stored(sleep, "dcat:keyword"), QList{term("'ours'@en")});
    }

    void takesAChangedChildForNoConflict()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.server.edit(site.remoteOf("ex:sleep"), term("dcat:theme"), {term("ex:other")});
        site.set(term("ex:studies"), "dct:title", {term("'Trials'@en")});
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList{site.put(site.remoteOf("ex:studies"))});
    }

    void leavesAloneWhatChangedAfterThePlan()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.set(term("ex:sleep"), "dcat:keyword", {term("'ours'@en")});
        const PublishPlan plan = required(site.plan());
        site.server.edit(site.remoteOf("ex:sleep"), term("dcat:keyword"), {term("'theirs'@en")});
        site.server.clearRequests();
        VERIFY_SAYS(site.carryOut(plan).failure.value_or(Error()).text, "just now");
        QCOMPARE(site.server.writes(), QStringList());
    }

    void asksBeforeMakingADeletedRecordAgain()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.server.remove(site.remoteOf("ex:heart"));
        VERIFY_SAYS(site.publish(), "deleted it");
        QVERIFY(!site.carryOut(required(site.plan())).failure);
        QCOMPARE(site.server.records().size(), 6);
        QCOMPARE(site.stored(site.remoteOf("ex:sleep"), "dct:source"),
                 QList{site.remoteOf("ex:heart")});
    }

    void doesNotTakeAnUnreadableRecordForADeletedOne()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        site.server.edit(site.remoteOf("ex:heart"), term("dcat:distribution"),
                         {term("ex:unknown")});
        VERIFY_SAYS(faultIn(site.plan()), "unknown' was not found");
    }

    void placesWhatTheServersShapesRefuseBeforeSending()
    {
        PublishingFixture site;
        const Term desk = site.graph.object(term("ex:heart"), term("dcat:contactPoint"));
        site.set(desk, "vcard:fn", {});
        site.set(term("ex:sleep"), "dcat:keyword", {});
        site.set(scansIn(site.graph), "dct:license", {});
        const QSet<std::pair<Term, Term>> expected{{desk, term("vcard:fn")},
                                                   {term("ex:sleep"), term("dcat:keyword")},
                                                   {scansIn(site.graph), term("dct:license")}};
        QCOMPARE(placesOf(required(site.plan()).refusals, site.records()), expected);
        QCOMPARE(site.server.writes(), QStringList());
    }

    void placesARejectionAndGoesOnOnceItIsMended()
    {
        PublishingFixture site(sample::tree() + "ex:table dct:description 'Rows'@en .",
                               {.unlistedShapes = R"(ex:Rule sh:targetClass dcat:Distribution ;
                                   sh:property [ sh:path dct:description ; sh:minCount 1 ] .)"});
        const auto rejected = [&site] {
            const PublishOutcome outcome = site.carryOut(required(site.plan()));
            return placesOf(outcome.rejection.value_or(ForeignReport()), site.records()).values();
        };
        for (const Term node : {scansIn(site.graph), term("ex:beats")}) {
            QCOMPARE(rejected(), (QList{std::pair(node, term("dct:description"))}));
            QCOMPARE(publicCount(site.server), 0);
            site.set(node, "dct:description", {term("'Mended'@en")});
        }
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.records().size(), 6);

        site.set(term("ex:table"), "dct:description", {});
        QCOMPARE(rejected(), (QList{std::pair(term("ex:table"), term("dct:description"))}));
    }

    void warnsOfWhatTheServerAddsOrDrops()
    {
        PublishingFixture site(sample::tree() + R"(ex:heart dct:license ex:licence .
            ex:studies a ex:Special ; rdfs:label 'Mine' ; ex:opened 'soon'^^xsd:date ;
                dct:issued '2020-01-01T00:00:00Z'^^xsd:dateTime .
            ex:sleep dcat:inSeries ex:waves . ex:waves a dcat:DatasetSeries .
            ex:beats dct:accessRights 'ask' .)");
        const PublishPlan plan = required(site.plan());
        VERIFY_SAYS(warningsOn(plan, term("ex:sleep")), "CC0");
        VERIFY_SAYS(warningsOn(plan, term("ex:sleep")),
                    "in Series does not go to this server, so only its address");
        QCOMPARE(warningsOn(plan, term("ex:heart")), "");
        VERIFY_SAYS(warningsOn(plan, term("ex:beats")), "may fail on 'ask'");
        for (const auto part :
             {"unrestricted", "may fail on 'soon'", "Special", "release date", "replace its label"})
            VERIFY_SAYS(warningsOn(plan, term("ex:studies")), part);

        const QStringList done = site.carryOut(plan).done;
        QCOMPARE(done.filter("cc-zero").size(), 2);
        QCOMPARE(done.filter("unrestricted").size(), 3);
    }

    void publishesTheRealRecords_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString &path : sharedRecords())
            QTest::newRow(qPrintable(QFileInfo(path).fileName())) << path;
    }

    /// The plan foretells the server's verdict, and what is accepted stays as it is.
    void publishesTheRealRecords()
    {
        QFETCH(QString, path);
        PublishingFixture site("ex:studies" + sample::catalogue("Studies")
                               + "dcat:dataset ex:sleep ." + "ex:sleep" + sample::dataset("Sleep")
                               + '.' + sample::publisher);
        QCOMPARE(site.publish(), "");
        site.graph = required(readRdfFile(path)).graph;
        const auto has = [&site](const QByteArray &type) {
            return !site.graph.subjects(rdf::type, term(type)).empty();
        };
        const bool onlyFiles = has("dcat:Distribution") && !has("dcat:Dataset");
        const PublishChoice choice{.parent = site.remoteOf(onlyFiles ? "ex:sleep" : "ex:studies")};
        const Result<PublishPlan> plan = site.plan(choice);
        if (!has("dcat:Catalog") && !has("dcat:Dataset") && !has("dcat:Distribution")
            && !has("dcat:DataService")) {
            VERIFY_SAYS(faultIn(plan), "no record of a kind");
            return;
        }
        VERIFY_OK(plan);
        const PublishOutcome outcome = site.carryOut(*plan);
        // The server shows no shapes for a data service, yet checks its publisher by the others.
        if (!has("dcat:DataService") || !plan->refusals.findings.isEmpty())
            QCOMPARE(outcome.rejection.has_value(), !plan->refusals.findings.isEmpty());
        QVERIFY(!outcome.rejection || !path.contains("/hri-example-"));
        if (outcome.rejection) {
            for (const ReportedProblem &problem :
                 placeReport(*outcome.rejection, site.records(), {}))
                QVERIFY2(problem.isPlaced || !problem.candidates.isEmpty(),
                         qPrintable(problem.original));
            return;
        }
        QCOMPARE(outcome.failure.value_or(Error()).text, "");
        QCOMPARE(site.server.records().size(), 2 + plan->steps.size());
        site.graph = required(readRdfFile(path)).graph;
        QVERIFY(!required(site.plan(choice)).hasWork());
        QVERIFY(QFile::remove(PublishingLinks::pathFor(site.file())));
        QVERIFY(!required(site.plan(choice)).hasWork());
        site.openFromServer({site.client.root()});
        QVERIFY(!required(site.plan()).hasWork());
    }
};

STEWARD_TEST(PublishingTest)
#include "publishingtest.moc"
