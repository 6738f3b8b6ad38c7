#include "core/rdf/graphcomparison.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// The W3C Turtle test suite, run from its manifest.
class TurtleSuiteTest final : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void passes_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<QString>("base");

        constexpr Namespace mf{"http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"};
        const Result<ParsedRdf> parsed = readRdfFile(sharedPath("w3c/turtle/manifest.ttl"));
        VERIFY_OK(parsed);
        const Graph &manifest = parsed->graph;
        const Term root = Term::iri("");
        const QList<Term> entries = manifest.list(manifest.object(root, mf("entries")));
        QCOMPARE(entries.size(), 313);
        for (const Term entry : entries) {
            QTest::newRow(qPrintable(localName(entry)))
                << localName(manifest.object(entry, rdf::type))
                << manifest.object(entry, mf("action")).text()
                << manifest.object(entry, mf("result")).text()
                << manifest.object(root, mf("assumedTestBase")).text();
        }
    }

    void passes()
    {
        QFETCH(QString, kind);
        QFETCH(QString, input);
        QFETCH(QString, expected);
        QFETCH(QString, base);

        const Result<ParsedRdf> parsed =
            readRdfFile(sharedPath("w3c/turtle/" + input), (base + input).toStdString());
        if (kind.contains("Negative")) {
            QVERIFY(!parsed);
            QVERIFY(parsed.error().line > 0 && parsed.error().column > 0);
            return;
        }
        VERIFY_OK(parsed);
        VERIFY_OK(serialize(parsed->graph, RdfFormat::Turtle, parsed->layout));
        VERIFY_OK(serialize(parsed->graph, RdfFormat::NTriples, parsed->layout));
        if (kind == "TestTurtleEval") {
            const Result<ParsedRdf> result = readRdfFile(sharedPath("w3c/turtle/" + expected));
            VERIFY_OK(result);
            QVERIFY(sameGraph(parsed->graph, result->graph));
        }
    }
};

STEWARD_TEST(TurtleSuiteTest)
#include "turtlesuitetest.moc"
