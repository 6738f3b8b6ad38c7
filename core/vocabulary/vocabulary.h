#pragma once

#include "core/rdf/term.h"

#include <QList>
#include <QStringList>

namespace steward {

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

    /// The name in the display language, else in English, else the code.
    QString label() const;
};

/// A controlled list. It never changes once made, so any thread may search it.
class Vocabulary
{
public:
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
    QList<const Concept *> named(const QString &text) const;
    /// What to offer for typed text, best first and never deprecated. Empty text offers all,
    /// common choices first.
    QList<const Concept *> search(const QString &text) const;
};

} // namespace steward
