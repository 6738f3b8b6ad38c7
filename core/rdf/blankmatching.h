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

/// For each blank node of `later` that has one, the node of `earlier` that it is taken to be.
QHash<Term, Term> matchBlankNodes(const Graph &later, const Graph &earlier, BlankLikeness likeness);

Triple withNodesRenamed(const Triple &triple, const QHash<Term, Term> &names);
Graph withNodesRenamed(const Graph &graph, const QHash<Term, Term> &names);

/// The edit that turns one graph into the other.
Edit difference(const Graph &from, const Graph &to);

} // namespace steward
