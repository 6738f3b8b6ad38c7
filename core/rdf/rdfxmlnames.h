#pragma once

#include "core/rdf/prefixes.h"

#include <QHash>

namespace steward {

/// Spells IRIs as XML names: by a file's own prefixes, else well-known ones, else new ones.
class RdfXmlNames
{
public:
    explicit RdfXmlNames(const Prefixes &own);

    /// Such as `dct:title`. Empty where the IRI cannot be the name of an element.
    QString nameOf(Term iri);
    /// The file's own prefixes, and those that were needed so far.
    const Prefixes &declared() const { return m_declared; }

private:
    QString spell(Term iri);
    std::string prefixFor(const std::string &namespaceIri);

    Prefixes m_declared;
    QHash<Term, QString> m_names;
};

} // namespace steward
