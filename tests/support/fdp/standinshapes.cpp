#include "tests/support/fdp/standinshapes.h"

#include "core/rdf/rdffile.h"
#include "core/shacl/report.h"
#include "core/shacl/sh.h"
#include "core/shacl/validator.h"
#include "tests/support/testing.h"

namespace steward::testing::standin {
namespace {

const QMap<QString, Graph> &shapesByFile()
{
    static const QMap<QString, Graph> graphs = [] {
        QMap<QString, Graph> read;
        for (const QString name :
             {"Resource.ttl", "Catalog.ttl", "Dataset.ttl", "Distribution.ttl"}) {
            const auto parsed = readRdfFile(sharedPath("shapes/fair-data-point/" + name));
            if (!parsed)
                qFatal("%s", qPrintable(parsed.error().describedAt(name)));
            read.insert(name, parsed->graph);
        }
        return read;
    }();
    return graphs;
}

std::shared_ptr<const Shapes> compiledWith(Graph graph)
{
    for (const Graph &file : shapesByFile())
        graph.addAll(file);
    const auto shapes = Shapes::compile(std::move(graph));
    if (!shapes)
        qFatal("%s", qPrintable(shapes.error().text));
    return *shapes;
}

} // namespace

Graph specOf(const Type &type)
{
    Graph spec = shapesByFile().value(type.shapesFile);
    spec.addAll(shapesByFile().value("Resource.ttl"));
    return spec;
}

std::shared_ptr<const Shapes> shapesWith(const Graph &unlisted)
{
    static const auto listed = compiledWith({});
    return unlisted.isEmpty() ? listed : compiledWith(unlisted);
}

std::optional<Graph> rejectionOf(const Graph &body, const Shapes &shapes)
{
    const QList<Finding> findings = Validator(shapes, body).validateAll();
    if (findings.isEmpty())
        return {};
    constexpr Namespace rdf4j{"http://rdf4j.org/schema/rdf4j#"};
    constexpr Namespace rsx{"http://rdf4j.org/shacl-extensions#"};
    Graph report = reportGraph(findings);
    const Term root = report.subjects(rdf::type, sh::ns("ValidationReport")).front();
    report.add({root, rdf4j("truncated"), Term::literal("false", xsd::boolean)});
    for (const Term result : toList(report.objects(root, sh::ns("result"))))
        report.add({result, rsx("shapesGraph"), rdf4j("SHACLShapeGraph")});
    for (const Finding &finding : findings) {
        if (!finding.property)
            continue;
        report.add({finding.shape->node, rdf::type, sh::propertyShape});
        report.add({finding.shape->node, sh::path, finding.property});
    }
    return report;
}

} // namespace steward::testing::standin
