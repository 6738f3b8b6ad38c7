#pragma once

#include "core/rdf/term.h"

#include <QHash>
#include <QList>

namespace steward {

struct Triple
{
    Term subject;
    Term predicate;
    Term object;

    friend bool operator==(const Triple &, const Triple &) = default;
    friend size_t qHash(const Triple &triple, size_t seed = 0)
    {
        return qHashMulti(seed, triple.subject, triple.predicate, triple.object);
    }
};

/// The one kind of change to a graph. Removals come first.
struct Edit
{
    QList<Triple> removed;
    QList<Triple> added;
    /// Where an added value goes among those of its property. A value without an entry takes the
    /// place of one that this edit removes, or else comes last.
    QHash<Triple, qsizetype> positions;

    bool isEmpty() const { return removed.isEmpty() && added.isEmpty(); }
    /// Extends this edit with one that is independent of it.
    void append(const Edit &other);
    /// The single edit that has the effect of this one and then `next`. Both must be exact, as
    /// those from Graph::apply are: they remove only what is there and add only what is not.
    Edit followedBy(const Edit &next) const;
};

} // namespace steward

Q_DECLARE_TYPEINFO(steward::Triple, Q_RELOCATABLE_TYPE);
