#include "core/bulk/duplicateagents.h"
#include "core/bulk/extraction.h"
#include "core/bulk/filemerge.h"
#include "core/bulk/findreplace.h"
#include "core/bulk/groupfix.h"
#include "core/bulk/problemgroups.h"
#include "core/rdf/graphcomparison.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class BulkTest final : public QObject
{
    Q_OBJECT

    static bool becomes(Document &document, const Edit &edit, const QByteArray &turtle)
    {
        document.apply(edit);
        return sameGraph(document.graph(), graphOf(turtle));
    }

    static QList<Finding> problemsWith(const Document &document, const QByteArray &property)
    {
        QList<Finding> problems = document.findings().problems();
        problems.removeIf([&](const Finding &each) { return each.property != term(property); });
        return problems;
    }

private slots:
    void replaces_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<int>("cautions");
        const auto row = [](const char *name, const QString &options, const QByteArray &before,
                            const QByteArray &after, int cautions = 0) {
            QTest::newRow(name) << options << before << after << cautions;
        };
        row("language and datatype", "old new", "ex:a ex:p 'Old'@nl, 'bold'^^ex:t, ex:old .",
            "ex:a ex:p 'new'@nl, 'bnew'^^ex:t, ex:old .");
        row("case", "old new case", "ex:a ex:p 'Old old' .", "ex:a ex:p 'Old new' .");
        row("words", "caf x words", "ex:a ex:p 'café caf.' .", "ex:a ex:p 'café x.' .");
        row("no patterns", R"((.) \1)", "ex:a ex:p 'a(.)' .", R"(ex:a ex:p 'a\\1' .)");
        row("one field", "a b field", "ex:a ex:p 'a'; ex:q 'a' .", "ex:a ex:p 'b'; ex:q 'a' .");
        row("chosen", "a b chosen", "ex:a ex:p [ ex:p 'a' ], ex:b . ex:b ex:p 'a' .",
            "ex:a ex:p [ ex:p 'b' ], ex:b . ex:b ex:p 'a' .");
        row("invalid", "03 13", "ex:a ex:p '2020-03-01'^^xsd:date .",
            "ex:a ex:p '2020-13-01'^^xsd:date .", 1);
        row("emptied", "a ", "ex:a ex:p 'a', 'ab' .", "ex:a ex:p 'b' .", 1);
        row("links follow", "old new addresses",
            "ex:a ex:p ex:old . ex:old a ex:oldKind; ex:p 'old' .",
            "ex:a ex:p ex:new . ex:new a ex:oldKind; ex:p 'new' .");
        row("address taken", "old new addresses", "ex:new ex:p ex:old . ex:old ex:p 1 .",
            "ex:new ex:p ex:old . ex:old ex:p 1 .", 1);
        row("class statement", "old new addresses", "ex:a ex:p ex:old . ex:old a ex:C .",
            "ex:a ex:p ex:new . ex:new a ex:C .");
    }

    void replaces()
    {
        QFETCH(QString, options);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const QStringList words = options.split(u' ');
        const auto document = documentOf(before);
        const ReplacePlan plan = planReplace(
            document->records(),
            {words[0], words[1], words.contains("field") ? term("ex:p") : Term(),
             words.contains("chosen") ? QList{term("ex:a")} : QList<Term>(), words.contains("case"),
             words.contains("words"), words.contains("addresses")});
        QVERIFY(becomes(*document, plan.edit, after));
        QTEST(int(plan.cautions), "cautions");
    }

    void mergedAgentKeepsValuesAndLinks()
    {
        const auto document = documentOf(
            "ex:d dct:publisher ex:a; dct:creator [ a foaf:Agent; foaf:name 'umc '; ex:p 1; "
            "ex:q [ ex:p 2 ] ] . ex:a a foaf:Agent; foaf:name 'umc '; ex:q [ ex:p 2 ] ."
            "ex:c a vcard:Kind; vcard:fn 'umc' .");
        const QList<DuplicateGroup> groups = findDuplicateAgents(document->records());
        QCOMPARE(groups.size(), 1);
        QCOMPARE(groups[0].reason, "Same name: umc.");
        QCOMPARE(groups[0].doubt, "");
        QVERIFY(becomes(*document, mergeDuplicates(document->records(), groups),
                        "ex:d dct:publisher ex:a; dct:creator ex:a . ex:a a foaf:Agent; foaf:name "
                        "'umc '; ex:p 1; ex:q [ ex:p 2 ] . ex:c a vcard:Kind; vcard:fn 'umc' ."));
    }

    void doubtsAgentsThatMayDiffer_data()
    {
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        QTest::addColumn<QString>("doubt");
        const auto row = [](const char *doubt, const QByteArray &first, const QByteArray &second) {
            QTest::newRow(doubt) << first << second << QString(doubt);
        };
        row("identifiers differ", "foaf:name 'A'; dct:identifier '1'",
            "foaf:name 'A'; dct:identifier '2'");
        row("names differ", "foaf:name 'A'; foaf:mbox <mailto:a@x.org>",
            "foaf:name 'B'; foaf:mbox <mailto:A@x.org>");
        row("more values", "dct:identifier '1'; foaf:homepage ex:x",
            "dct:identifier '1'; foaf:homepage ex:y");
    }

    void doubtsAgentsThatMayDiffer()
    {
        QFETCH(QByteArray, first);
        QFETCH(QByteArray, second);
        QFETCH(QString, doubt);
        const auto document = documentOf("ex:a a foaf:Agent; " + first + ". ex:b a foaf:Agent; "
                                         + second + ". ex:c a foaf:Agent; " + second + '.');
        const QList<DuplicateGroup> groups = findDuplicateAgents(document->records());
        QCOMPARE(groups.size(), 2);
        QVERIFY(groups[0].doubt.contains(doubt));
        QCOMPARE(groups[1].members, (QList{term("ex:b"), term("ex:c")}));
        QCOMPARE(groups[1].doubt, "");
        document->apply(mergeDuplicates(document->records(), {groups[1], groups[0]}));
        QCOMPARE(document->graph().subjects(), QList{term("ex:a")});
    }

    void mergingTwiceChangesNothing()
    {
        const QByteArray more = "ex:a ex:p _:s, [ ex:q 2 ]; ex:list (1 1) . ex:b ex:p _:s ."
                                "_:s ex:q 1 . [ ex:q [ ex:q 3 ] ] . _:x ex:p _:y . _:y ex:p _:x .";
        const auto document = documentOf("ex:a ex:p [ ex:q 1 ] .");
        const auto plan = [&] {
            return planFileMerge(document->records(), {},
                                 {{"b.ttl", graphOf(more)}, {"c.ttl", graphOf(more)}});
        };
        QVERIFY(becomes(*document, plan().edit, more));
        QVERIFY(plan().edit.isEmpty());
    }

    void mergeNamesClashes()
    {
        const auto document =
            documentOf("ex:a a dcat:Dataset; dct:identifier '1'; dcat:keyword 'a'.");
        const FileMergePlan plan =
            planFileMerge(document->records(), {},
                          {{"b.ttl", graphOf("ex:a dct:identifier '2'; dcat:keyword 'b'.")}});
        QCOMPARE(plan.clashes.size(), 1);
        QVERIFY(plan.clashes[0].change.contains("'1', '2'"));
        QVERIFY(plan.edit.removed.isEmpty());
    }

    void relativeAddressesKeepTheirMeaning()
    {
        const auto document = documentOf("<#d> ex:p 1 .");
        const FileMergePlan plan = planFileMerge(document->records(), "a.ttl",
                                                 {{"b.ttl", graphOf("<#d> ex:p <a.ttl#d> .")}});
        QCOMPARE(plan.edit.added, (QList<Triple>{{Term::iri(fileIri("b.ttl") + "#d"), term("ex:p"),
                                                  Term::iri("#d")}}));
    }

    void extractsWhatARecordNeeds()
    {
        const QByteArray needed =
            "ex:a a dcat:Dataset; dct:publisher ex:p; dcat:distribution ex:f; dct:source ex:b; "
            "dct:isPartOf ex:c; dct:spatial ex:nl; dct:temporal [ ex:q 1 ] . ex:nl a dct:Location ."
            "ex:p a foaf:Agent . ex:f a dcat:Distribution .";
        const auto document = documentOf(
            needed + "ex:c a dcat:Catalog; dcat:dataset ex:a, ex:b . ex:b a dcat:Dataset .");
        QVERIFY(sameGraph(extractRecords(document->records(), {term("ex:a")}), graphOf(needed)));
        QVERIFY(sameGraph(extractRecords(document->records(), {term("ex:c")}), document->graph()));
    }

    void namesFilesSafely()
    {
        const auto document = documentOf("ex:a dct:title '../Café' . ex:b dct:title 'CAFE' ."
                                         "ex:c dct:title 'Con' . ex:d dct:title '?' . [] ex:p 1 .");
        QStringList paths;
        for (const Extract &extract :
             extractsIn("out", document->records(), document->graph().subjects(), "ttl"))
            paths.append(extract.path);
        QCOMPARE(paths.join(u' '),
                 "out/cafe.ttl out/cafe_2.ttl out/con-record.ttl out/d.ttl out/record.ttl");
    }

    void groupsOnlyWhenFindingsChange()
    {
        const auto document = documentOf("ex:a a dcat:Dataset . ex:b a dcat:Dataset .");
        const QList<Finding> problems = problemsWith(*document, "dcat:keyword");
        ProblemGroups groups;
        const auto never = [](const Finding &) { return false; };
        QVERIFY(groups.update(problems, {}, never));
        QCOMPARE(groups.all().size(), 1);
        QCOMPARE(groups.all()[0].title(document->records()), "Keywords missing: 2 datasets");
        QVERIFY(!groups.update(problems, {}, never));
        QVERIFY(groups.update(problems, {}, [](const Finding &) { return true; }));
    }

    void fixesAGroup()
    {
        const auto document = documentOf("ex:a a dcat:Dataset; dct:language 'Dutch' ."
                                         "ex:b a dcat:Dataset; dct:language 'English' .");
        const QList<Finding> problems = problemsWith(*document, "dct:language");
        QVERIFY(offersFor(document->records(), problems).hasSafeFix);
        document->apply(planGroupFix(document->records(), problems).edit);
        QVERIFY(problemsWith(*document, "dct:language").isEmpty());
        QVERIFY(
            document->graph().object(term("ex:b"), term("dct:language")).text().endsWith("ENG"));
    }

    void typedTextGetsTheLanguageThatTheFormOffers()
    {
        const auto document = documentOf("ex:a a dcat:Dataset .");
        const auto inDutch = displayIn(QLocale::Dutch);
        const Result<FixPlan> plan =
            planGroupValue(document->records(), problemsWith(*document, "dcat:keyword"), "slaap");
        VERIFY_OK(plan);
        document->apply(plan->edit);
        QCOMPARE(document->graph().object(term("ex:a"), term("dcat:keyword")).language(), "nl");
    }

    void typedValueSparesSoundValues()
    {
        const auto document = documentOf("ex:a a dcat:Dataset; foaf:page 'no idea', ex:good .");
        const QList<Finding> problems = problemsWith(*document, "foaf:page");
        QVERIFY(!planGroupValue(document->records(), problems, "still no idea"));
        const Result<FixPlan> plan =
            planGroupValue(document->records(), problems, "https://example.org/new");
        VERIFY_OK(plan);
        document->apply(plan->edit);
        QCOMPARE(toList(document->graph().objects(term("ex:a"), term("foaf:page"))),
                 (QList{term("ex:new"), term("ex:good")}));
    }
};

STEWARD_TEST(BulkTest)
#include "bulktest.moc"
