#pragma once

#include "core/profile/records.h"

namespace steward {

/// The node that a form edits, and how it hangs from its record.
///
/// A nested form can be open before its node exists. The node enters the graph with its first
/// value and leaves it with its last, so no empty node is ever written.
struct Anchor
{
    Term node;
    const RecordClass *recordClass = nullptr; ///< Null where the profile does not know the node.
    const Anchor *parent = nullptr;
    Term property; ///< The one by which the parent points at the node.

    Term record() const { return parent ? parent->record() : node; }
    int depth() const { return parent ? parent->depth() + 1 : 0; }
    bool isWithin(Term other) const { return node == other || (parent && parent->isWithin(other)); }

    /// `edit`, with whatever it takes to bring the node into the graph or to take it out.
    Edit completed(const Records &records, Edit edit) const;
};

} // namespace steward
