#include "forms/anchor.h"

#include "core/document/recordedits.h"
#include "core/rdf/namespaces.h"

namespace steward {

Edit Anchor::completed(const Graph &graph, Edit edit) const
{
    if (!parent)
        return withOrphansRemoved(graph, std::move(edit));

    const Triple link{parent->node, property, node};
    if (!edit.added.isEmpty()) {
        if (recordClass && graph.outgoing(node).empty())
            edit.added = startingTriples(*recordClass, node) + edit.added;
        if (!graph.contains(link))
            edit.added.prepend(link);
    } else if (node.isBlank() && graph.referenceCount(node) == 1) {
        const bool endsEmpty =
            std::ranges::all_of(graph.triplesOf(node), [&](const Triple &triple) {
                return triple.predicate == rdf::type || edit.removed.contains(triple);
            });
        if (endsEmpty)
            edit.removed.append(link);
    }
    return parent->completed(graph, std::move(edit));
}

} // namespace steward
