#pragma once

#include "core/profile/profilelibrary.h"
#include "core/quality/dcatapverdict.h"
#include "core/quality/score.h"

#include <QSet>

namespace steward {

/// What link checks have found so far.
struct CheckedLinks
{
    QSet<Term> datasets;              ///< Those that a check was asked for.
    QHash<QString, Result<>> answers; ///< By address.
};

/// Scores datasets, at a cost that does not grow with the rest of the file. It remembers answers,
/// so make a new one after the graph has changed.
class Scorer
{
public:
    Scorer(const Graph &graph, const ProfileLibrary &library, CheckedLinks links = {});

    /// In each dimension, the distribution that does best there counts.
    Score score(Term dataset);
    /// All the points that are missed, by field, and the most first.
    QList<Addition> additionsTo(const Score &scored);

private:
    bool areLinksChecked(Term dataset) const;
    Score scoreWith(Term dataset, Term distribution, bool withLinks);
    bool passes(const Indicator &indicator, Term node);
    bool isListed(Term node, Term property) const;
    bool hasFileTypeAmong(Term node, const QSet<QString> &codes) const;
    Addition additionFor(const Score::Outcome &missed);

    const Graph &m_graph;
    DcatApVerdict m_verdict;
    CheckedLinks m_links;
    const Term m_format;
    const Term m_mediaType;
    QHash<Term, Vocabularies> m_lists; ///< By property.
};

} // namespace steward
