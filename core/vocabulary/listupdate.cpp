#include "core/vocabulary/listupdate.h"

#include "core/base/tr.h"

namespace steward {
namespace {

Concept withOurAdditions(Concept published, const Concept &ours)
{
    if (published.english.isEmpty())
        published.english = ours.english;
    if (published.dutch.isEmpty())
        published.dutch = ours.dutch;
    published.common = ours.common && !published.deprecated;
    published.otherIris = ours.otherIris;
    // Where the publisher's label differs, ours still finds the concept.
    published.otherNames += ours.otherNames + QStringList{ours.english, ours.dutch};
    published.otherNames.removeIf([&](const QString &name) {
        return name.isEmpty() || name == published.english || name == published.dutch;
    });
    published.otherNames.removeDuplicates();
    return published;
}

} // namespace

Result<QList<Concept>> updatedConcepts(const Vocabulary &ours, Namespace codes,
                                       const QList<Concept> &published)
{
    QHash<Term, Concept> unplaced;
    for (Concept choice : published) {
        choice.code = QString::fromStdString(std::string(codes.nameOf(choice.iri)));
        if (codes.nameOf(choice.broader).empty())
            choice.broader = {};
        if (!choice.code.isEmpty())
            unplaced.insert(choice.iri, choice);
    }
    const bool isMostlyForeign = 2 * unplaced.size() < published.size();

    QList<Concept> concepts;
    for (const Concept &known : ours.concepts()) {
        if (unplaced.contains(known.iri))
            concepts.append(withOurAdditions(unplaced.take(known.iri), known));
    }
    if (isMostlyForeign || concepts.isEmpty())
        return Error{Tr::tr("This is another list than '%1'.").arg(ours.label())};
    for (const Concept &choice : published) {
        if (unplaced.contains(choice.iri))
            concepts.append(unplaced.take(choice.iri));
    }
    return concepts;
}

} // namespace steward
