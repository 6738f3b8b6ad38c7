#pragma once

#include "core/rdf/graph.h"

namespace steward {

/// Whether two graphs hold the same triples, apart from the names of their blank nodes.
///
/// Blank nodes are matched by what surrounds them, up to 32 steps away. Equal graphs always match;
/// unequal ones only where they differ in nothing but how look-alike blank nodes are chained.
bool sameGraph(const Graph &left, const Graph &right);

} // namespace steward
