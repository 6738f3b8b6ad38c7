#include "core/quality/datasets.h"

#include "core/quality/indicators.h"
#include "core/rdf/prefixes.h"
#include "core/shacl/subclasses.h"

namespace steward {
namespace {

Term datasetType()
{
    static const Term type = expandName("dcat:Dataset");
    return type;
}

Term distributionProperty()
{
    static const Term property = expandName("dcat:distribution");
    return property;
}

} // namespace

bool isDatasetClass(const RecordClass &recordClass)
{
    return recordClass.iri == datasetType() || recordClass.parents.contains(datasetType());
}

bool isDataset(const Records &records, Term node)
{
    if (Subclasses(records.graph()).isInstance(node, datasetType()))
        return true;
    const RecordClass *recordClass = records.classOf(node);
    return recordClass && isDatasetClass(*recordClass);
}

QList<Term> datasetsIn(const Records &records)
{
    QList<Term> nodes = records.graph().subjects();
    nodes.removeIf([&](Term node) { return !isDataset(records, node); });
    return nodes;
}

Term scoredDatasetOf(const Records &records, Term record)
{
    if (isDataset(records, record))
        return record;
    const Graph::Terms owners = records.graph().subjects(distributionProperty(), record);
    const auto found =
        std::ranges::find_if(owners, [&](Term owner) { return isDataset(records, owner); });
    return found == owners.end() ? Term() : *found;
}

QList<Term> distributionsOf(const Graph &graph, Term dataset)
{
    QList<Term> nodes = toList(graph.objects(dataset, distributionProperty()));
    nodes.removeIf([&](Term node) { return graph.outgoing(node).empty(); });
    return nodes;
}

QStringList linksOf(const Graph &graph, Term dataset)
{
    QStringList addresses;
    for (const Term distribution : distributionsOf(graph, dataset)) {
        for (const Indicator &indicator : qualityIndicators()) {
            if (indicator.test != Indicator::Test::Answers)
                continue;
            for (const Term value : graph.objects(distribution, indicator.property)) {
                if (!value.isBlank())
                    addresses.append(value.text());
            }
        }
    }
    addresses.removeDuplicates();
    return addresses;
}

} // namespace steward
