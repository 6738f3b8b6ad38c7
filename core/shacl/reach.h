#pragma once

#include "core/shacl/shapes.h"

#include <functional>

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
    /// The same, but not onwards from a node for which `isUnchanged` vouches.
    QSet<Term> affected(const Graph &data, const Edit &edit,
                        const std::function<bool(Term)> &isUnchanged) const;
    /// All shapes that the records which use `node` hold it to. Nothing where they read it
    /// otherwise.
    std::optional<QList<const Shape *>> shapesSeeing(const Graph &data, Term node) const;
    /// The nodes that an edit may bring under other shapes.
    QSet<Term> retargeted(const Graph &data, const Edit &edit) const;

private:
    /// Properties that a shape follows and then reads on from.
    QSet<Term> m_forward;
    QSet<Term> m_backward;
    /// Properties whose values have only their class read.
    QSet<Term> m_classChecked;
    QHash<Term, QList<const Shape *>> m_valueShapes;
    /// Properties whose values are read by a path, or by sh:closed.
    QSet<Term> m_readThrough;
    QSet<Term> m_subjectTargets;
};

} // namespace steward
