#pragma once

#include "core/shacl/shape.h"

#include <functional>
#include <unordered_map>

namespace steward {

struct NodeAndShape
{
    Term node;
    const Shape *shape;

    friend bool operator==(const NodeAndShape &, const NodeAndShape &) = default;
    friend size_t qHash(const NodeAndShape &pair, size_t seed = 0)
    {
        return qHashMulti(seed, pair.node, pair.shape);
    }
};

/// Remembers which nodes conform to which shapes, and makes recursive shapes end.
///
/// Within a ring of shapes nothing recurses: a question about another node is answered "yes" for
/// now and put on a stack, and whoever asked is evaluated again once the answer is known. So a
/// chain of any length needs no call stack, and records that point at each other conform unless
/// something on the way does not.
class Conformance
{
public:
    /// `evaluate` checks one node against one shape, and calls conforms() for nested shapes.
    explicit Conformance(std::function<bool(const NodeAndShape &)> evaluate);

    bool conforms(const NodeAndShape &question);

private:
    struct Answer
    {
        bool conforms = true;
        bool isStarted = false;
        bool isSettled = false;
        QList<NodeAndShape> askers;
    };
    struct Search
    {
        int ring = 0;
        NodeAndShape current{};
        QList<NodeAndShape> stack;
    };

    bool solveRing(const NodeAndShape &question);
    bool assume(const NodeAndShape &question);

    std::function<bool(const NodeAndShape &)> m_evaluate;
    QHash<NodeAndShape, bool> m_plainAnswers;
    QHash<NodeAndShape, Answer> m_ringAnswers;
    Search m_search;
};

} // namespace steward
