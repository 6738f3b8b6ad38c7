#pragma once

#include "core/shacl/reach.h"
#include "core/shacl/validator.h"

namespace steward {

/// Remembers how nodes that many records use look to those records. As long as a publisher looks
/// the same, a change to it is no reason to check its thousands of datasets again.
class Hubs
{
public:
    /// The arguments must outlive this.
    Hubs(const Graph &graph, const Reach &reach);

    void noteAll(Validator &validator);
    /// Call once for each node that an edit has reached. False where it is no hub.
    bool looksTheSame(Term node, Validator &validator);

private:
    using Look = QList<std::pair<const Shape *, QList<Finding>>>;

    std::optional<Look> lookOf(Term node, Validator &validator) const;

    const Graph &m_graph;
    const Reach &m_reach;
    QHash<Term, Look> m_looks;
};

} // namespace steward
