#pragma once

#include "core/rdf/graph.h"
#include "core/rdf/layout.h"

namespace steward {

/// A triple a line, with relative IRIs resolved against `base`.
QByteArray writeNTriples(const Graph &graph, const Layout &layout = {}, std::string_view base = {});

/// Whether a text that is valid Turtle keeps to what N-Triples allows.
bool isNTriples(const QByteArray &turtle);

} // namespace steward
