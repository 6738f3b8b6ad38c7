#include "core/rdf/graphcomparison.h"
#include "core/rdf/namespaces.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class TurtleWriterTest final : public QObject
{
    Q_OBJECT

    static QByteArray rewritten(const QByteArray &turtle, RdfFormat format = RdfFormat::Turtle)
    {
        const Result<ParsedRdf> parsed = readTurtle(turtle);
        if (!parsed)
            return "unreadable: " + parsed.error().text.toUtf8();
        const Result<QByteArray> text =
            serialize(parsed->graph, format, parsed->layout, {}, "file:///d/f.ttl");
        return text ? *text : "unwritable: " + text.error().text.toUtf8();
    }

private slots:
    void writesAsAPersonWould()
    {
        const QByteArray input = R"(# Our records
            @prefix terms: <http://purl.org/dc/terms/> . @prefix unused: <urn:unused:> .
            <#d10> terms:title "Ten" . # checked
            <#d9> terms:creator _:shared, _:own ; a <http://www.w3.org/ns/dcat#Dataset> .
            _:own terms:title "Own" . <#d10> terms:creator _:shared . _:shared terms:hasPart (1 2) .
            # the end)";
        QCOMPARE(rewritten(input), R"(# Our records

@prefix terms: <http://purl.org/dc/terms/> .
@prefix unused: <urn:unused:> .
@prefix dcat: <http://www.w3.org/ns/dcat#> .

<#d9> a dcat:Dataset ;
    terms:creator _:shared, [
        terms:title "Own"
    ] .

# checked
<#d10>
    terms:title "Ten" ;
    terms:creator _:shared .

_:shared
    terms:hasPart (
        1
        2
    ) .

# the end
)");
        QCOMPARE(rewritten(rewritten(input)), rewritten(input));
    }

    void keepsLiteral_data()
    {
        QTest::addColumn<QByteArray>("literal");
        for (const char *literal :
             {R"("Hart"@nl-BE)", R"("Hart"@NL-be)", R"("1,2-dichloroethane"@en)", "1.50", "+007",
              R"("1"^^xsd:boolean)", R"("1e0"^^xsd:double)", R"("plain"^^xsd:string)",
              R"(" padded ")", R"("")", R"("a\u0000\r\tb")", "\"\"\"two\nlines\\\"\\\"\"\"\"",
              "\"\"\"a \"quote\" and\n\\\"\\\\\"\"\"", R"("not a date"^^xsd:date)", "\"😀\""})
            QTest::newRow(literal) << QByteArray(literal);
    }

    void keepsLiteral()
    {
        QFETCH(QByteArray, literal);
        const QByteArray text = rewritten(withPrefixes("ex:s ex:p " + literal + " ."));
        QVERIFY2(text.endsWith("ex:p " + literal + " .\n"), text.right(200));
    }

    void keepsRelativeIris()
    {
        QCOMPARE(rewritten("<> <p> <../x> ."), "<>\n    <p> <../x> .\n");
        QCOMPARE(rewritten("@base <http://h/a/> . <s> <p> <../x> ."),
                 "@base <http://h/a/> .\n\n<s>\n    <p> <../x> .\n");
        QCOMPARE(rewritten("<s> <p> 1 . @base <http://h/> . <s> <p> 2 ."),
                 "<http://h/s>\n    <http://h/p> 2 .\n\n<s>\n    <p> 1 .\n");
        QCOMPARE(rewritten("<> <p> <../x> .", RdfFormat::NTriples),
                 "<file:///d/f.ttl> <file:///d/p> <file:///x> .\n");
    }

    void keepsAwkwardGraphs_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::newRow("ring") << QByteArray("_:a ex:p _:b . _:b ex:p _:a . _:c ex:p _:c .");
        QTest::newRow("list ring")
            << QByteArray("_:a rdf:first 1; rdf:rest [ rdf:first 2; rdf:rest _:a ] .");
        QTest::newRow("shared tail") << QByteArray(
            "ex:s ex:p [ rdf:first 1; rdf:rest _:t ], _:t . _:t rdf:first 2; rdf:rest () .");
        QTest::newRow("list in itself") << QByteArray("_:a ex:p ( _:a ) .");
        QTest::newRow("odd names") << QByteArray(R"(ex:a\/b ex:p ex:c\., ex:, ex:%41, [], () .)");
        QTest::newRow("long list") << "ex:s ex:p (" + QByteArray("1 ").repeated(100'000) + ") .";
        QByteArray chain = "ex:s ex:p _:n0 .";
        for (int link = 0; link < 20'000; ++link)
            chain += QString("_:n%1 ex:p _:n%2 .").arg(link).arg(link + 1).toUtf8();
        QTest::newRow("long chain") << chain;
    }

    void keepsAwkwardGraphs()
    {
        QFETCH(QByteArray, turtle);
        const Result<ParsedRdf> again = readTurtle(rewritten(withPrefixes(turtle)));
        VERIFY_OK(again);
        QVERIFY(sameGraph(again->graph, graphOf(turtle)));
    }

    void refusesTextThatWouldNotReadBack()
    {
        Graph graph;
        graph.add({rdf::nil, rdf::first, Term::tagged("text", "no language")});
        QVERIFY(!serialize(graph, RdfFormat::Turtle, {}));
    }
};

STEWARD_TEST(TurtleWriterTest)
#include "turtlewritertest.moc"
