#pragma once

#include "core/rdf/graph.h"
#include "core/rdf/layout.h"
#include "core/rdf/writingorder.h"

namespace steward {

/// Turtle as a careful person writes it. Use `serialize` for text that goes into a file.
QByteArray writeTurtle(const Graph &graph, const Layout &layout = {},
                       const WritingOrder &order = {});

} // namespace steward
