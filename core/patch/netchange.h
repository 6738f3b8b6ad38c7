#pragma once

#include "core/rdf/edit.h"

namespace steward {

/// What a run of edits comes down to, and which new triple stands for which old one.
struct NetChange
{
    /// Each triple that is gone, with the one that took its place; that is empty where none did.
    QHash<Triple, Triple> successors;
    /// Every new triple, successors too, in the order in which they came.
    QList<Triple> added;

    /// The edits must be exact, as those from Graph::apply are.
    static NetChange of(const QList<Edit> &edits);
    bool isEmpty() const { return successors.isEmpty() && added.isEmpty(); }
};

} // namespace steward
