#include "core/shacl/subclasses.h"

#include "core/rdf/namespaces.h"

namespace steward {

Subclasses::Subclasses(const Graph &graph, const Graph *declared)
    : m_graph(graph)
    , m_declared(declared)
{}

QList<Term> Subclasses::ancestry(Term type) const
{
    QList<Term> &classes = m_ancestries[type];
    if (!classes.isEmpty())
        return classes;
    classes.append(type);
    QSet<Term> seen{type};
    for (qsizetype index = 0; index < classes.size(); ++index) {
        for (const Graph *graph : {&m_graph, m_declared}) {
            if (!graph)
                continue;
            for (const Term parent : graph->objects(classes[index], rdfs::subClassOf)) {
                if (!seen.contains(parent)) {
                    seen.insert(parent);
                    classes.append(parent);
                }
            }
        }
    }
    return classes;
}

bool Subclasses::isInstance(Term node, Term type) const
{
    return std::ranges::any_of(m_graph.objects(node, rdf::type), [&](Term own) {
        return own == type || ancestry(own).contains(type);
    });
}

} // namespace steward
