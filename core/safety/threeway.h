#pragma once

#include "core/rdf/graph.h"

namespace steward {

/// Something that both sides changed, each in its own way.
struct Conflict
{
    enum class Kind { Field, DeletedByThem, DeletedByUs };

    Kind kind;
    Term node;
    Term property; ///< None for a deletion.
};

struct ThreeWay
{
    /// Our changes, to be made to their graph. In a field that is in conflict, our values win.
    Edit edit;
    QList<Conflict> conflicts;
};

/// Compares two graphs that came from `base`, by node and property. A blank node that they share
/// must be the same term in each.
ThreeWay compareThreeWays(const Graph &base, const Graph &ours, const Graph &theirs);

} // namespace steward
