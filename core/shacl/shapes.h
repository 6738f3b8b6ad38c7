#pragma once

#include "core/base/result.h"
#include "core/shacl/shape.h"

#include <deque>
#include <memory>

namespace steward {

/// A rule in a shapes graph that we cannot run, and so cannot vouch for.
struct UnsupportedRule
{
    Term shape;
    QString message;
};

/// A shapes graph, compiled. It never changes, so any number of validations may share it.
class Shapes
{
public:
    /// Refuses a malformed shape by its name.
    static Result<std::shared_ptr<const Shapes>> compile(Graph graph);

    Shapes() = default;
    Q_DISABLE_COPY_MOVE(Shapes)

    const Graph &graph() const { return m_graph; }
    /// In the order in which they were reached.
    const std::deque<Shape> &all() const { return m_shapes; }
    const Shape *find(Term node) const { return m_byNode.value(node); }
    const QList<UnsupportedRule> &unsupported() const { return m_unsupported; }

private:
    friend class ShapeCompiler;

    Graph m_graph;
    std::deque<Shape> m_shapes;
    QHash<Term, Shape *> m_byNode;
    QList<UnsupportedRule> m_unsupported;
};

/// A name by which a person finds the shape in its file, also where it is a blank node.
QString shapeName(const Graph &shapesGraph, Term shape);

} // namespace steward
