#include "core/safety/threeway.h"

#include "core/rdf/blankcontents.h"
#include "core/rdf/blankmatching.h"

#include <QSet>

#include <algorithm>

namespace steward {
namespace {

using NodeField = std::pair<Term, Term>;

QList<NodeField> fieldsIn(const Edit &edit)
{
    QList<NodeField> fields;
    QSet<NodeField> seen;
    for (const Triple &triple : edit.removed + edit.added) {
        if (const NodeField field(triple.subject, triple.predicate); !seen.contains(field)) {
            seen.insert(field);
            fields.append(field);
        }
    }
    return fields;
}

/// The nodes that `deleter` no longer describes, and that `editor` has changed or newly points at.
QList<Term> deletedYetUsed(const Graph &base, const Graph &deleter, const Graph &editor,
                           const Edit &edit)
{
    QList<Term> nodes;
    QSet<Term> seen;
    const auto check = [&](Term node) {
        if (!base.outgoing(node).empty() && deleter.outgoing(node).empty()
            && !editor.outgoing(node).empty() && !seen.contains(node)) {
            seen.insert(node);
            nodes.append(node);
        }
    };
    for (const Triple &triple : edit.removed)
        check(triple.subject);
    for (const Triple &triple : edit.added) {
        check(triple.subject);
        if (!deleter.contains(triple))
            check(triple.object);
    }
    return nodes;
}

QList<size_t> sortedDigests(Graph::Terms values, const BlankContents &contents)
{
    QList<size_t> digests;
    for (const Term value : values)
        digests.append(contents.digestOf(value));
    std::ranges::sort(digests);
    return digests;
}

/// Takes out what describes our new blank nodes, where the edit no longer links them in.
void dropUnlinkedBlanks(Edit &edit, QList<Term> unlinked, const Graph &base, const Graph &ours)
{
    QHash<Term, qsizetype> linksGone;
    QSet<Term> dropped;
    while (!unlinked.isEmpty()) {
        const Term node = unlinked.takeLast();
        if (!node.isBlank() || base.mentions(node)
            || ++linksGone[node] != ours.referenceCount(node))
            continue;
        dropped.insert(node);
        for (const Triple &triple : ours.triplesOf(node))
            unlinked.append(triple.object);
    }
    edit.added.removeIf([&](const Triple &triple) { return dropped.contains(triple.subject); });
}

} // namespace

ThreeWay compareThreeWays(const Graph &base, const Graph &ours, const Graph &theirs)
{
    const Edit ourEdit = difference(base, ours);
    const Edit theirEdit = difference(base, theirs);
    ThreeWay result{ourEdit};
    QSet<Term> deleted;
    for (const Term node : deletedYetUsed(base, theirs, ours, ourEdit))
        deleted.insert(
            result.conflicts.emplaceBack(Conflict{Conflict::Kind::DeletedByThem, node}).node);
    for (const Term node : deletedYetUsed(base, ours, theirs, theirEdit))
        deleted.insert(
            result.conflicts.emplaceBack(Conflict{Conflict::Kind::DeletedByUs, node}).node);

    const QList<NodeField> theirList = fieldsIn(theirEdit);
    const QSet<NodeField> theirFields(theirList.begin(), theirList.end());
    const BlankContents ourContents(ours);
    const BlankContents theirContents(theirs);
    const auto isTheirsToo = [&](const Triple &triple) {
        return theirFields.contains({triple.subject, triple.predicate});
    };
    result.edit.removed.removeIf(isTheirsToo);
    result.edit.added.removeIf(isTheirsToo);

    QList<Term> unlinked;
    for (const auto &[node, property] : fieldsIn(ourEdit)) {
        if (!theirFields.contains({node, property}) || deleted.contains(node))
            continue;
        const Graph::Terms ourValues = ours.objects(node, property);
        const Graph::Terms theirValues = theirs.objects(node, property);
        if (sortedDigests(ourValues, ourContents) == sortedDigests(theirValues, theirContents)) {
            unlinked += toList(ourValues);
            continue;
        }
        result.conflicts.append({Conflict::Kind::Field, node, property});
        for (const Term value : theirValues) {
            if (!ours.contains({node, property, value}))
                result.edit.removed.append({node, property, value});
        }
        for (const Term value : ourValues) {
            if (!theirs.contains({node, property, value}))
                result.edit.added.append({node, property, value});
        }
    }
    dropUnlinkedBlanks(result.edit, unlinked, base, ours);
    return result;
}

} // namespace steward
