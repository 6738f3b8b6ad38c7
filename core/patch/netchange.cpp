#include "core/patch/netchange.h"

#include <QSet>

#include <algorithm>

namespace steward {
namespace {

using Likeness = Triple (*)(const Triple &);
using Renamings = QHash<Term, Term>;

Triple whole(const Triple &triple)
{
    return triple;
}

Triple withoutValue(const Triple &triple)
{
    return {triple.subject, triple.predicate, {}};
}

Triple withoutProperty(const Triple &triple)
{
    return {triple.subject, {}, triple.object};
}

Triple withoutSubject(const Triple &triple)
{
    return {{}, triple.predicate, triple.object};
}

/// A fix may correct a value's datatype or language along with its property.
Triple byWordingOfValue(const Triple &triple)
{
    return {triple.subject,
            {},
            triple.object.isLiteral() ? Term::literal(triple.object.utf8()) : triple.object};
}

/// Pairs old triples with new ones that are alike, in order, and takes them out of both lists.
void pairAlike(QList<Triple> &old, QList<Triple> &fresh, Likeness likeness,
               QHash<Triple, Triple> &forerunners, const Renamings &renamings = {})
{
    if (old.isEmpty() || fresh.isEmpty())
        return;
    QHash<Triple, QList<Triple>> waiting;
    const auto renamed = [&](Term term) { return renamings.value(term, term); };
    for (const Triple &triple : std::as_const(old))
        waiting[likeness({renamed(triple.subject), triple.predicate, renamed(triple.object)})]
            .append(triple);
    QSet<Triple> paired;
    for (const Triple &triple : std::as_const(fresh)) {
        const auto alike = waiting.find(likeness(triple));
        if (alike == waiting.end() || alike->isEmpty())
            continue;
        paired.insert(alike->first());
        forerunners.insert(triple, alike->takeFirst());
    }
    old.removeIf([&](const Triple &triple) { return paired.contains(triple); });
    fresh.removeIf([&](const Triple &triple) { return forerunners.contains(triple); });
}

/// Guesses which records an edit gives another name, by the values that only they hand over.
Renamings renamingsIn(const Edit &edit)
{
    QSet<Term> staying;
    QHash<Triple, QList<Term>> takers;
    for (const Triple &triple : edit.added) {
        staying.insert(triple.subject);
        takers[withoutSubject(triple)].append(triple.subject);
    }
    Renamings renamings;
    for (const Triple &triple : edit.removed) {
        const QList<Term> candidates = takers.value(withoutSubject(triple));
        if (candidates.size() == 1 && !staying.contains(triple.subject)
            && !renamings.contains(triple.subject))
            renamings.insert(triple.subject, candidates.first());
    }
    return renamings;
}

/// For each new triple of an edit, the old one that it replaces.
QHash<Triple, Triple> forerunnersIn(Edit edit)
{
    QHash<Triple, Triple> forerunners;
    const Renamings renamings = renamingsIn(edit);
    for (const Likeness likeness :
         {whole, withoutProperty, withoutValue, withoutSubject, byWordingOfValue})
        pairAlike(edit.removed, edit.added, likeness, forerunners, renamings);
    return forerunners;
}

} // namespace

NetChange NetChange::of(const QList<Edit> &edits)
{
    QSet<Triple> gone;
    QHash<Triple, Triple> origins; // Of each new triple: the original that it goes back to, if any.
    Edit all;
    for (const Edit &edit : edits) {
        QHash<Triple, Triple> forerunners = forerunnersIn(edit);
        for (Triple &forerunner : forerunners)
            forerunner = origins.value(forerunner, forerunner);
        for (const Triple &triple : edit.removed) {
            if (!origins.remove(triple))
                gone.insert(triple);
        }
        for (const Triple &triple : edit.added) {
            if (!gone.remove(triple))
                origins.insert(triple, forerunners.value(triple));
        }
        all.append(edit);
    }

    NetChange change;
    Edit unpaired;
    for (const Triple &triple : std::as_const(all.added)) {
        const auto origin = origins.constFind(triple);
        if (origin == origins.cend())
            continue;
        change.added.append(triple);
        if (gone.remove(*origin))
            change.successors.insert(*origin, triple);
        else
            unpaired.added.append(triple);
        origins.erase(origin);
    }
    for (const Triple &triple : std::as_const(all.removed)) {
        if (gone.remove(triple)) {
            unpaired.removed.append(triple);
            change.successors.insert(triple, {});
        }
    }
    // A field that was emptied and then filled again keeps its place too.
    QHash<Triple, Triple> refilled;
    pairAlike(unpaired.removed, unpaired.added, withoutValue, refilled);
    for (const auto &[triple, forerunner] : refilled.asKeyValueRange())
        change.successors.insert(forerunner, triple);
    return change;
}

} // namespace steward
