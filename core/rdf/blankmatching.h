#pragma once

#include "core/rdf/turtlereader.h"

namespace steward {

/// Gives the blank nodes of a text that was just read the identity of those that stand in the same
/// places in `earlier`, so that reading a text again changes only what was typed.
void adoptBlankNodes(ParsedRdf &parsed, const Graph &earlier);

/// The edit that turns one graph into the other.
Edit difference(const Graph &from, const Graph &to);

} // namespace steward
