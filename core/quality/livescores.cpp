#include "core/quality/livescores.h"

namespace steward {

LiveScores::LiveScores(const Document &document, const ProfileLibrary &library)
    : m_document(document)
    , m_library(library)
{
    connect(&document, &Document::changed, this, &LiveScores::forget);
    // The profile plays no part, but it also changes when the lists do.
    connect(&document, &Document::profileChanged, this, &LiveScores::forget);
}

Scorer &LiveScores::scorer()
{
    if (!m_scorer)
        m_scorer = std::make_unique<Scorer>(m_document.graph(), m_library, m_links);
    return *m_scorer;
}

Tally LiveScores::totalOf(Term dataset)
{
    auto known = m_totals.find(dataset);
    if (known == m_totals.end())
        known = m_totals.insert(dataset, scorer().score(dataset).total());
    return *known;
}

void LiveScores::takeLinkCheck(Term dataset, const QHash<QString, Result<>> &answers)
{
    m_links.datasets.insert(dataset);
    m_links.answers.insert(answers);
    forget();
}

void LiveScores::forget()
{
    m_scorer.reset();
    m_totals.clear();
    emit changed();
}

} // namespace steward
