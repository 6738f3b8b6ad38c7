#pragma once

#include "core/document/document.h"
#include "core/quality/scorer.h"

namespace steward {

/// The scores of an open document. Nothing is loaded or worked out until a score is asked for,
/// and an edit only makes it forget.
class LiveScores final : public QObject
{
    Q_OBJECT

public:
    LiveScores(const Document &document, const ProfileLibrary &library);

    Scorer &scorer();
    /// Kept until the next change, since a table asks with each repaint.
    Tally totalOf(Term dataset);
    void takeLinkCheck(Term dataset, const QHash<QString, Result<>> &answers);

signals:
    /// Any score may be different now.
    void changed();

private:
    void forget();

    const Document &m_document;
    const ProfileLibrary &m_library;
    CheckedLinks m_links;
    std::unique_ptr<Scorer> m_scorer;
    QHash<Term, Tally> m_totals;
};

} // namespace steward
