#pragma once

#include "core/shacl/shapes.h"

namespace steward {

/// Knows how far the shapes look from a focus node, and so whose findings an edit can change.
class Reach
{
public:
    explicit Reach(const Shapes &shapes);

    /// A change to the class tree can change any finding.
    static bool affectsEverything(const Edit &edit);
    /// The focus nodes to check again, given the graph after the edit.
    QSet<Term> affected(const Graph &data, const Edit &edit) const;

private:
    /// Properties that a shape follows and then reads on from.
    QSet<Term> m_forward;
    QSet<Term> m_backward;
    /// Properties whose values have only their class read.
    QSet<Term> m_classChecked;
};

} // namespace steward
