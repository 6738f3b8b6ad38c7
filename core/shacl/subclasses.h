#pragma once

#include "core/rdf/graph.h"

#include <QSet>

namespace steward {

/// Answers "is this node of that class?" by rdf:type and rdfs:subClassOf. It remembers the class
/// tree, so make a new one after a change to rdfs:subClassOf.
class Subclasses
{
public:
    /// `declared` holds rdfs:subClassOf triples that count besides those in `graph`.
    explicit Subclasses(const Graph &graph, const Graph *declared = nullptr);

    /// `type` and all its superclasses, nearest first.
    QList<Term> ancestry(Term type) const;
    bool isInstance(Term node, Term type) const;

private:
    const Graph &m_graph;
    const Graph *m_declared;
    mutable QHash<Term, QList<Term>> m_ancestries;
};

} // namespace steward
