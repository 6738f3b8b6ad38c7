#include "forms/anchor.h"

#include "core/document/recordedits.h"

namespace steward {

Edit Anchor::completed(const Records &records, Edit edit) const
{
    const Graph &graph = records.graph();
    if (!parent)
        return withOrphansRemoved(records, std::move(edit));

    const Triple link{parent->node, property, node};
    const QList<Triple> starting =
        recordClass ? startingTriples(*recordClass, node) : QList<Triple>();
    if (!edit.added.isEmpty()) {
        if (graph.outgoing(node).empty())
            edit.added = starting + edit.added;
        if (!graph.contains(link))
            edit.added.prepend(link);
    } else if (node.isBlank() && graph.referenceCount(node) == 1) {
        // Only what comes back with the next value may go with the last.
        const bool endsEmpty =
            std::ranges::all_of(graph.triplesOf(node), [&](const Triple &triple) {
                return starting.contains(triple) || edit.removed.contains(triple);
            });
        if (endsEmpty)
            edit.removed += graph.triplesOf(node) << link;
    }
    return parent->completed(records, std::move(edit));
}

} // namespace steward
