#pragma once

#include "core/rdf/graph.h"

namespace steward {

/// Tells blank nodes apart by what is said of them, to any depth, in numbers that mean the same in
/// every graph. It refers to the graph.
class BlankContents
{
public:
    explicit BlankContents(const Graph &graph);

    /// Equal for the same IRI or literal, and for blank nodes that hold the same.
    size_t digestOf(Term term) const;
    /// A digest of each property and value of a node, apart from its type, which many share.
    QList<size_t> traitsOf(Term node) const;
    /// The blank nodes that lead to a ring of blank nodes. Their digests do not go round it.
    const QList<Term> &entangled() const { return m_entangled; }

private:
    size_t digestOfProperties(Term node) const;

    const Graph &m_graph;
    QHash<Term, size_t> m_digests;
    QList<Term> m_entangled;
};

} // namespace steward
