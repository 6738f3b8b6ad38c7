#include "core/quality/datasets.h"
#include "core/quality/filetypemarks.h"
#include "core/quality/livescores.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/scoredrecords.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class ScorerTest final : public QObject
{
    Q_OBJECT

    struct Scored
    {
        Score score;
        QList<Addition> additions;

        QList<int> points() const
        {
            QList<int> all;
            for (const Dimension dimension : allDimensions)
                all.append(score.of(dimension).points);
            return all;
        }
        Addition addition(const QByteArray &property) const
        {
            const auto found = std::ranges::find(additions, term(property), &Addition::property);
            return found == additions.end() ? Addition() : *found;
        }
    };

    Scored scored(const QByteArray &turtle, const CheckedLinks &links = {}) const
    {
        const Graph graph = graphOf(turtle);
        Scorer scorer(graph, m_library, links);
        const Score score = scorer.score(term("ex:d"));
        return {score, scorer.additionsTo(score)};
    }

    static QByteArray distribution(const QByteArray &name, const QByteArray &fields)
    {
        return "ex:d dcat:distribution " + name + " . " + name
               + " a dcat:Distribution; dcat:accessURL ex:page; " + fields + " .\n";
    }

    const ProfileLibrary m_library;
    const QByteArray m_complete = completeDataset("urn:x:page", "urn:x:file");

private slots:
    void eachIndicatorEarnsItsPoints_data()
    {
        QTest::addColumn<QByteArray>("added");
        QTest::addColumn<QList<int>>("points");
        const auto onDataset = [](const QByteArray &fields, const QList<int> &points) {
            QTest::newRow(fields) << QByteArray("ex:d " + fields + " .") << points;
        };
        const auto onFile = [](const QByteArray &fields, const QList<int> &points) {
            QTest::newRow(QByteArray("file " + fields)) << distribution("ex:f", fields) << points;
        };
        onDataset("dct:identifier '1'", {0, 0, 30, 0, 0});
        onDataset("dcat:keyword 'a', 'b'", {30, 0, 30, 0, 0});
        onDataset("dcat:keyword ' '", {0, 0, 30, 0, 0});
        onDataset("dcat:theme ex:theme", {30, 0, 30, 0, 0});
        onDataset("dct:spatial ex:place", {20, 0, 30, 0, 0});
        onDataset("dct:temporal [ dcat:endDate '2020'^^xsd:gYear ]", {20, 0, 30, 0, 0});
        onDataset("dct:accessRights ex:own", {0, 0, 30, 10, 0});
        onDataset("dct:accessRights access:RESTRICTED", {0, 0, 30, 15, 0});
        onDataset("dcat:contactPoint ex:desk", {0, 0, 30, 20, 0});
        onDataset("dct:publisher ex:us", {0, 0, 30, 10, 0});
        onDataset("dct:issued '2020'^^xsd:gYear", {0, 0, 30, 0, 5});
        onDataset("dct:modified '2020'^^xsd:gYear", {0, 0, 30, 0, 5});
        onDataset("dct:license licence:CC0; dct:format type:CSV", {0, 0, 30, 0, 0});
        onFile("dcat:keyword 'a'", {0, 0, 30, 0, 0});
        onFile("dcat:downloadURL ex:file", {0, 20, 30, 0, 0});
        onFile("dct:format ex:own", {0, 0, 50, 0, 0});
        onFile("dct:format type:DOC", {0, 0, 50, 0, 0});
        onFile("dct:format type:PDF", {0, 0, 70, 0, 0});
        onFile("dct:format type:XLS", {0, 0, 70, 0, 0});
        onFile("dct:format type:CSV", {0, 0, 90, 0, 0});
        onFile("dcat:mediaType text:csv", {0, 0, 40, 0, 0});
        onFile("dct:format type:CSV; dcat:mediaType ex:own", {0, 0, 100, 0, 0});
        onFile("dct:format type:CSV; dcat:mediaType text:csv", {0, 0, 110, 0, 0});
        onFile("dct:license ex:own", {0, 0, 30, 20, 0});
        onFile("dct:license licence:CC0", {0, 0, 30, 30, 0});
        onFile("dct:license <https://creativecommons.org/licenses/by/4.0/>", {0, 0, 30, 30, 0});
        onFile("dct:rights ex:terms", {0, 0, 30, 0, 5});
        onFile("dcat:byteSize '9'^^xsd:nonNegativeInteger", {0, 0, 30, 0, 5});
        onFile("dct:issued '2020'^^xsd:gYear", {0, 0, 30, 0, 5});
        onFile("dct:modified '2020'^^xsd:gYear", {0, 0, 30, 0, 5});
    }

    void eachIndicatorEarnsItsPoints()
    {
        QFETCH(QByteArray, added);
        QFETCH(QList<int>, points);
        const Scored result = scored(bareDataset() + added);
        QCOMPARE(result.points(), points);
        int sum = result.score.total().points;
        for (const Addition &addition : result.additions)
            sum += addition.points;
        QCOMPARE(sum, 325);
    }

    void theMostThatCanBeEarned()
    {
        QCOMPARE(scored(describedDataset()).score.total(), (Tally{185, 325, 80}));
        QCOMPARE(scored(m_complete).score.total(), (Tally{325, 325, 80}));
        QVERIFY(scored(m_complete).additions.isEmpty());
    }

    void linksCountOnceTheyAreChecked()
    {
        CheckedLinks links{{term("ex:d")}, {{"urn:x:page", {}}}};
        QCOMPARE(scored(m_complete, links).score.total(), (Tally{325, 325, 80}));
        links.answers.insert("urn:x:file", Error{"Gone."});
        QCOMPARE(scored(m_complete, links).score.total(), (Tally{375, 405, 0}));
        QCOMPARE(scored(m_complete, links).addition("dcat:downloadURL").cause, "Gone.");
        links.answers.insert("urn:x:file", {});
        QCOMPARE(scored(m_complete, links).points(), (QList{100, 100, 110, 75, 20}));
        links.answers.insert("urn:x:page", Error{"Gone."});
        QCOMPARE(scored(m_complete, links).score.total(), (Tally{355, 405, 0}));
        QCOMPARE(scored(describedDataset(), links).score.total(), (Tally{185, 405, 0}));
    }

    void theBestDistributionCountsInEachDimension()
    {
        const Scored result = scored(
            bareDataset() + distribution("ex:f", "dcat:mediaType text:csv; dct:license licence:CC0")
            + distribution("ex:g", "dct:format type:CSV"));
        QCOMPARE(result.points(), (QList{0, 0, 90, 30, 0}));
        QCOMPARE(result.addition("dcat:mediaType").node, term("ex:g"));
        QCOMPARE(result.addition("dcat:mediaType").points, 20);
        QCOMPARE(result.addition("dct:rights").node, term("ex:g"));
    }

    void conformanceLooksAtTheDatasetsOwnRecordOnly()
    {
        const auto interoperability = [this](const QByteArray &added) {
            return scored(bareDataset() + added).points()[2];
        };
        QCOMPARE(interoperability("ex:d dcat:theme 'text' ."), 0);
        QCOMPARE(interoperability("ex:d dcat:distribution [ a dcat:Distribution ] ."), 0);
        QCOMPARE(interoperability("ex:d dct:publisher ex:us . ex:us a foaf:Agent ."), 0);
        QCOMPARE(interoperability("ex:d dct:source ex:e . ex:e a dcat:Dataset ."), 30);
        QCOMPARE(interoperability("ex:c a dcat:Catalog; dcat:dataset ex:d ."), 30);
        QCOMPARE(interoperability("ex:d ex:p _:a . _:a ex:p _:b . _:b ex:p _:a, ex:d ."), 30);

        const Addition fault =
            scored(bareDataset() + "ex:d dct:publisher ex:us . ex:us a foaf:Agent .")
                .addition("foaf:name");
        QVERIFY(fault.isConformance);
        QCOMPARE(fault.node, term("ex:us"));
        QCOMPARE(fault.points, 30);
    }

    void additionsComeByFieldWithTheMostFirst()
    {
        const Scored result = scored(describedDataset());
        QList<int> points;
        for (const Addition &addition : result.additions)
            points.append(addition.points);
        QCOMPARE(points, (QList{60, 30, 20, 20, 5, 5}));
        QCOMPARE(result.additions.first().property, term("dct:format"));
        QVERIFY(!result.additions.first().node);
    }

    void ratingsChangeAtTheirBounds()
    {
        QStringList names;
        for (const int points : {120, 121, 220, 221, 350, 351})
            names.append(ratingText(points));
        QCOMPARE(names.join(u' '), "Bad Sufficient Sufficient Good Good Excellent");
    }

    void everyMarkedFileTypeIsInTheList()
    {
        QSet<QString> marked = fileTypeMarks().nonProprietary + fileTypeMarks().machineReadable;
        QVERIFY(marked.size() > 100);
        const auto fileTypes = m_library.vocabularies().vocabulary("eu-file-type");
        for (const Concept &fileType : fileTypes->concepts())
            marked.remove(fileType.code);
        QCOMPARE(marked.values(), QStringList());
    }

    void onlyDatasetsAreScored()
    {
        const auto document = documentOf(m_complete + R"(
            ex:c a dcat:Catalog . ex:s a dcat:DataService .
            ex:Cohort rdfs:subClassOf dcat:Dataset . ex:e a ex:Cohort .)");
        QCOMPARE(datasetsIn(document->records()), (QList{term("ex:d"), term("ex:e")}));
        QCOMPARE(scoredDatasetOf(document->records(), term("ex:f")), term("ex:d"));
        QVERIFY(!scoredDatasetOf(document->records(), term("ex:us")));
    }

    void liveScoresFollowAnEditOfASharedPart()
    {
        const auto document = documentOf(m_complete);
        LiveScores scores(*document, m_library);
        QCOMPARE(scores.totalOf(term("ex:d")).points, 325);
        document->apply(Edit{.removed = {{term("ex:us"), term("foaf:name"), term("'Hospital'")}}});
        QCOMPARE(scores.totalOf(term("ex:d")).points, 295);
    }
};

STEWARD_TEST(ScorerTest)
#include "scorertest.moc"
