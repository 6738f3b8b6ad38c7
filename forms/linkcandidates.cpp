#include "forms/linkcandidates.h"

#include "core/base/text.h"
#include "core/vocabulary/searchkey.h"

#include <algorithm>

namespace steward {

LinkCandidates::LinkCandidates(const Document &document)
    : m_document(document)
{
    const auto forget = [this] { m_kinds.clear(); };
    connect(&document, &Document::changed, this, forget);
    connect(&document, &Document::profileChanged, this, forget);
}

QList<Suggestion> LinkCandidates::matching(const Field &field, Term subject, const QString &text,
                                           qsizetype most) const
{
    const Records records = m_document.records();
    const QString key = searchKey(text);
    const QList<Candidate> candidates = candidatesFor(field);
    QList<Suggestion> suggestions;
    for (const Candidate &candidate : candidates) {
        if (suggestions.size() == most)
            break;
        if (candidate.node == subject || !candidate.key.contains(key))
            continue;
        // An agent inside another record is told from its namesakes by that record.
        const QString owner = records.nameOf(records.ownerOf(candidate.node));
        suggestions.append({candidate.node, candidate.name,
                            owner == candidate.name ? records.kindOf(candidate.node) : owner});
    }
    return suggestions;
}

QList<LinkCandidates::Candidate> LinkCandidates::candidatesFor(const Field &field) const
{
    for (const Kind &kind : std::as_const(m_kinds)) {
        if (kind.targets == field.targets && kind.requiredClass == field.requiredClass)
            return kind.candidates;
    }
    const Records records = m_document.records();
    QList<Candidate> candidates;
    for (const Term node : records.candidatesFor(field)) {
        const QString name = records.nameOf(node);
        candidates.append({node, name, searchKey(name)});
    }
    std::ranges::stable_sort(candidates, naturallyBefore, &Candidate::name);
    m_kinds.append({field.targets, field.requiredClass, candidates});
    return candidates;
}

} // namespace steward
