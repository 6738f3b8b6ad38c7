#pragma once

#include "core/rdf/turtlereader.h"

namespace steward {

/// What makes two blank values of one property the same node.
enum class BlankLikeness {
    Content,       ///< They hold the same, or mostly so. For where a wrong guess does harm.
    ContentOrPlace ///< Those that are then left are paired in their order.
};

/// Gives the blank nodes of a text that was just read the identity of those that stand in the same
/// places in `earlier`, so that reading a text again changes only what was typed.
void adoptBlankNodes(ParsedRdf &parsed, const Graph &earlier);
void adoptBlankNodes(ParsedRdf &parsed, const Graph &earlier, BlankLikeness likeness);

/// The edit that turns one graph into the other.
Edit difference(const Graph &from, const Graph &to);

} // namespace steward
