#pragma once

#include "core/document/document.h"
#include "forms/editors/suggestionpopup.h"

namespace steward {

/// The records that a field could link to, by name. They are gathered and sorted when first
/// asked for, and kept until the document changes.
class LinkCandidates final : public QObject
{
public:
    explicit LinkCandidates(const Document &document);

    /// The first `most` whose name holds `text`, other than `subject`.
    QList<Suggestion> matching(const Field &field, Term subject, const QString &text,
                               qsizetype most) const;

private:
    struct Candidate
    {
        Term node;
        QString name;
        QString key;
    };
    struct Kind
    {
        QList<const RecordClass *> targets;
        Term requiredClass;
        QList<Candidate> candidates;
    };

    QList<Candidate> candidatesFor(const Field &field) const;

    const Document &m_document;
    mutable QList<Kind> m_kinds;
};

} // namespace steward
