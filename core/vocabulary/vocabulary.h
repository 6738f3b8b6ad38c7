#pragma once

#include "core/rdf/term.h"
#include "core/vocabulary/irirules.h"

#include <QHash>
#include <QList>
#include <QMutex>
#include <QStringList>

#include <memory>
#include <mutex>

namespace steward {

class ConceptTable;
class NameIndex;
struct VocabularyDescription;

/// One choice in a controlled list.
struct Concept
{
    Term iri;
    QString code;
    QString english;
    QString dutch;
    QStringList otherNames; ///< Further names and codes that people type for it.
    Term broader;
    bool deprecated = false;
    bool common = false;
    QList<Term> otherIris; ///< What else stands for it in records, such as a licence's own URL.

    /// The name in the display language, else in English, else the code.
    QString label() const;
};

/// A controlled list. It never changes once made, so any thread may search it.
class Vocabulary
{
public:
    Vocabulary(QString id, QString label, QList<Concept> concepts, IriRules rules = {});
    /// `table` is the text of a table as docs/vocabularies.md describes it.
    Vocabulary(const VocabularyDescription &description, QByteArray table);
    ~Vocabulary();
    Q_DISABLE_COPY_MOVE(Vocabulary)

    QString id() const;
    QString label() const;
    /// Every concept, deprecated ones too, in the list's own order.
    const QList<Concept> &concepts() const;
    bool isHierarchy() const;

    /// The concept that `iri` stands for, also where it is another spelling in use; or null.
    const Concept *find(Term iri) const;
    /// Whether `iri`, though not listed, comes from a source that may stand in for this list.
    bool tolerates(Term iri) const;
    /// The concepts that `text` names exactly, ignoring case and accents. Several: ambiguous.
    /// Only the best kind of match counts: current concepts before deprecated ones, then codes,
    /// labels and other names. An IRI names a concept too, also one from an equivalent list.
    QList<const Concept *> named(const QString &text) const;
    /// What to offer for typed text, best first and never deprecated. Empty text offers all,
    /// common choices first.
    QList<const Concept *> search(const QString &text) const;

private:
    const NameIndex &names() const;

    QString m_id;
    QString m_label;
    std::unique_ptr<ConceptTable> m_table;
    IriRules m_rules;
    mutable QMutex m_respellingMutex;
    mutable QHash<Term, Term> m_respellings;
    // Made on first use: validating needs find() alone, and must start quickly.
    mutable std::once_flag m_namesMade;
    mutable std::unique_ptr<const NameIndex> m_names;
};

} // namespace steward
