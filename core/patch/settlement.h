#pragma once

#include "core/patch/netchange.h"
#include "core/patch/turtletree.h"

namespace steward {

/// What is left to write once a change has been held against a tree.
struct Settlement
{
    /// The triples that have no place in the text yet.
    QList<Triple> homeless;
    /// The blank nodes that stay between their brackets.
    QSet<Term> bracketed;
};

/// Decides what stays, goes or is replaced where it stands, and marks the tree accordingly.
///
/// Brackets cannot be referred to, so a blank node that is moved or gets a second use is taken
/// out, to be written anew. So is a list whose cells change.
Settlement settle(TurtleTree &tree, const NetChange &change);

} // namespace steward
