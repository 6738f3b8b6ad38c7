#pragma once

#include "core/vocabulary/vocabulary.h"

#include <QHash>
#include <QMutex>

#include <string>

namespace steward {

/// The concepts of one list, by position and by IRI. Safe from any thread.
///
/// A table is read only as far as it is needed. Common choices stand first, so checking a record
/// in Dutch and English reads two of the 8,000 languages.
class ConceptTable final
{
public:
    explicit ConceptTable(QList<Concept> concepts);
    /// `text` is a table as docs/vocabularies.md describes it, with codes in `namespaceIri`.
    ConceptTable(QByteArray text, std::string namespaceIri);

    const QList<Concept> &all();
    /// The one of all() that has `iri` as its own or as another IRI; or null.
    const Concept *find(Term iri);

private:
    bool mayBeUnread(Term iri) const;
    void readNextRow();
    void addToIndex(const Concept &choice);

    QByteArray m_text;
    std::string m_namespaceIri;
    QMutex m_mutex;
    std::string_view m_unread;
    QList<Concept> m_concepts;            ///< Reserved in full, so that no concept ever moves.
    QHash<Term, const Concept *> m_byIri; ///< Null for what was sought in vain.
};

} // namespace steward
