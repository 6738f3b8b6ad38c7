#pragma once

#include "core/rdf/graph.h"
#include "core/rdf/layout.h"

#include <functional>

namespace steward {

/// Lower ranks are written first. Records of equal rank go by IRI; properties of equal rank keep
/// the graph's order.
struct WritingOrder
{
    std::function<int(Term subject)> rankOfRecord;
    std::function<int(Term subject, Term predicate)> rankOfProperty;
};

/// Turtle as a careful person writes it. Use `serialize` for text that goes into a file.
QByteArray writeTurtle(const Graph &graph, const Layout &layout = {},
                       const WritingOrder &order = {});

} // namespace steward
