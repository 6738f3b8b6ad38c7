#include "core/rdf/graphcomparison.h"
#include "core/rdf/iri.h"
#include "core/shacl/report.h"
#include "core/shacl/sh.h"
#include "core/shacl/validator.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// The W3C SHACL Core test suite, run from its manifests, comparing whole reports.
class ShaclSuiteTest final : public QObject
{
    Q_OBJECT

    static constexpr Namespace mf{"http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"};
    static constexpr Namespace sht{"http://www.w3.org/ns/shacl-test#"};

    /// Each file is read once, so that an expected report names the very blank nodes of its data.
    const Graph &load(Term file)
    {
        Graph &graph = m_graphs[file.text()];
        if (graph.isEmpty())
            graph = readRdfFile(QUrl(file.text()).toLocalFile(), file.utf8())->graph;
        return graph;
    }

    int addRows(Term file)
    {
        const Graph &manifest = load(file);
        int count = 0;
        for (const Term included : manifest.objects(file, mf("include")))
            count += addRows(included);
        for (const Term entry : manifest.list(manifest.object(file, mf("entries")))) {
            QTest::newRow(qPrintable(entry.text().section('/', -2))) << file.text() << entry.text();
            ++count;
        }
        return count;
    }

    /// A report with each path copied out anew, since the suite lets results share path nodes.
    static Graph expectedReport(const Graph &manifest, Term root)
    {
        Graph report;
        for (const Triple &triple : manifest.triplesOf(root))
            report.add(triple);
        for (const Term result : manifest.objects(root, sh::ns("result"))) {
            for (Triple triple : manifest.triplesOf(result)) {
                if (triple.predicate == sh::ns("resultPath")) {
                    if (const std::optional<Path> path = Path::parse(manifest, triple.object))
                        triple.object = path->write(report);
                }
                report.add(triple);
            }
        }
        return report;
    }

    std::map<QString, Graph> m_graphs;

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void passes_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("entry");
        QCOMPARE(addRows(Term::iri(fileIri(sharedPath("w3c/shacl-core/manifest.ttl")))), 98);
    }

    void passes()
    {
        QFETCH(QString, file);
        QFETCH(QString, entry);
        const Graph &manifest = load(Term::iri(file));
        const Term action = manifest.object(Term::iri(entry), mf("action"));
        const auto shapes = Shapes::compile(load(manifest.object(action, sht("shapesGraph"))));
        VERIFY_OK(shapes);

        const Graph &data = load(manifest.object(action, sht("dataGraph")));
        const Graph actual = reportGraph(Validator(**shapes, data).validateAll());
        const Graph expected =
            expectedReport(manifest, manifest.object(Term::iri(entry), mf("result")));
        QVERIFY2(sameGraph(actual, expected), writeTurtle(actual) + writeTurtle(expected));
    }
};

STEWARD_TEST(ShaclSuiteTest)
#include "shaclsuitetest.moc"
