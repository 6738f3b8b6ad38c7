#include "core/rdf/graphcomparison.h"
#include "core/rdf/xsd.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class GraphTest final : public QObject
{
    Q_OBJECT

    static Triple value(const QByteArray &object)
    {
        return {term("ex:s"), term("ex:p"), term(object)};
    }

private slots:
    void holdsEachTripleOnce()
    {
        Graph graph = graphOf("ex:s ex:p 1, 1, 01, 'a', 'a'^^xsd:string, 'a'@en .");
        QCOMPARE(graph.size(), 4);
        QVERIFY(!graph.add(value("1")));
        QCOMPARE(toList(graph.subjects(term("ex:p"), term("01"))), QList{term("ex:s")});
    }

    void changedValueKeepsItsPlace()
    {
        Graph graph = graphOf("ex:s ex:p 1, 2, 3 .");
        graph.apply({{value("2")}, {value("9")}});
        QCOMPARE(graph.triples(), (QList{value("1"), value("9"), value("3")}));
    }

    void inverseRestoresValuesAndOrder()
    {
        Graph graph = graphOf("ex:s ex:p 1, 2, 3, 4 .");
        const QList<Triple> before = graph.triples();
        const Edit inverse =
            graph.apply({{value("3"), value("1"), value("7")}, {value("2"), value("5")}});
        QCOMPARE(inverse.removed, QList{value("5")});
        graph.apply(inverse);
        QCOMPARE(graph.triples(), before);
        QVERIFY(!graph.mentions(term("5")));
    }

    void editsThatCancelOutLeaveNothing()
    {
        const Edit there{{value("1")}, {value("2")}};
        QVERIFY(there.followedBy({{value("2")}, {value("1")}}).isEmpty());
        const Edit both = there.followedBy({{value("2")}, {value("3")}});
        QCOMPARE(both.removed, QList{value("1")});
        QCOMPARE(both.added, QList{value("3")});
    }

    void comparesUpToBlankNames()
    {
        const Graph graph = graphOf("ex:s ex:p [ ex:q 1; ex:r 2 ], [ ex:q 3; ex:r 4 ] .");
        QVERIFY(sameGraph(graph, graphOf("ex:s ex:p [ ex:r 4; ex:q 3 ], [ ex:q 1; ex:r 2 ] .")));
        QVERIFY(!sameGraph(graph, graphOf("ex:s ex:p [ ex:q 1; ex:r 4 ], [ ex:q 3; ex:r 2 ] .")));
        QVERIFY(!sameGraph(graphOf("ex:s ex:p (1 2 3) ."), graphOf("ex:s ex:p (1 3 2) .")));
        QVERIFY(
            !sameGraph(graphOf("ex:s ex:p _:a; ex:q _:a ."), graphOf("ex:s ex:p []; ex:q [] .")));
        QVERIFY(!sameGraph(graphOf("ex:s ex:p 1.0 ."), graphOf("ex:s ex:p 1.00 .")));
    }

    void knowsIllFormedLiterals()
    {
        for (const char *good :
             {"'2024-02-29'^^xsd:date", "'-0'^^xsd:nonNegativeInteger", "'P1DT2.5S'^^xsd:duration",
              "'2024-01-01T24:00:00+14:00'^^xsd:dateTime", "'anything'^^ex:type",
              "'http://[::1]/a b?c[0]#d'^^xsd:anyURI"})
            QVERIFY2(isWellFormed(term(good)), good);
        for (const char *bad :
             {"'2023-02-29'^^xsd:date", "'1904'^^xsd:date", "'-1'^^xsd:nonNegativeInteger",
              "'2024-01-01T10:00Z'^^xsd:dateTime", "'PT'^^xsd:duration", "'P1W'^^xsd:duration",
              "'%zz'^^xsd:anyURI", "'a#b#c'^^xsd:anyURI", "'http://[x'^^xsd:anyURI",
              "'<a>'^^rdf:XMLLiteral", "'128'^^xsd:byte", "'abc'^^xsd:hexBinary",
              "'1,5'^^xsd:decimal", "'٣'^^xsd:integer"})
            QVERIFY2(!isWellFormed(term(bad)), bad);
    }

    void comparesByValue()
    {
        const auto order = [](const char *left, const char *right) {
            return compareValues(term(left), term(right));
        };
        QVERIFY(std::is_lt(order("99999999999999999998", "99999999999999999999")));
        QVERIFY(std::is_lt(order("-10", "-9.5")));
        QVERIFY(std::is_lt(order("0.05", "0.5")));
        QVERIFY(std::is_eq(order("1.50", "15e-1")));
        QVERIFY(std::is_lt(order("1", "'INF'^^xsd:double")));
        QVERIFY(std::is_eq(order("'2024-01-01T12:00:00+02:00'^^xsd:dateTime",
                                 "'2024-01-01T10:00:00Z'^^xsd:dateTime")));
        QVERIFY(std::is_gt(order("'PT25H'^^xsd:duration", "'P1D'^^xsd:duration")));
        QVERIFY(order("'P30D'^^xsd:duration", "'P1M'^^xsd:duration")
                == std::partial_ordering::unordered);
        QVERIFY(std::is_eq(order("'0.1'^^xsd:float", "0.1")));
        QVERIFY(order("1", "'1'") == std::partial_ordering::unordered);
    }
};

STEWARD_TEST(GraphTest)
#include "graphtest.moc"
