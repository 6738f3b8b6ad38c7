#include "core/rdf/edit.h"

#include <QSet>

namespace steward {
namespace {

QList<Triple> without(QList<Triple> triples, const QList<Triple> &unwanted)
{
    const QSet<Triple> lookup(unwanted.begin(), unwanted.end());
    triples.removeIf([&](const Triple &triple) { return lookup.contains(triple); });
    return triples;
}

} // namespace

void Edit::append(const Edit &other)
{
    removed += other.removed;
    added += other.added;
    positions.insert(other.positions);
}

Edit Edit::followedBy(const Edit &next) const
{
    Edit both{without(removed, next.added) + without(next.removed, added),
              without(added, next.removed) + without(next.added, removed)};
    for (const Triple &triple : std::as_const(both.added)) {
        const qsizetype position = next.positions.value(triple, positions.value(triple, -1));
        if (position >= 0)
            both.positions.insert(triple, position);
    }
    return both;
}

} // namespace steward
