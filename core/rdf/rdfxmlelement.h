#pragma once

#include "core/base/result.h"
#include "core/rdf/term.h"

#include <QMap>
#include <QXmlStreamReader>

#include <string>

namespace steward {

/// Whether RDF/XML keeps `iri` for its own syntax, as it does rdf:about and rdf:li.
bool isRdfXmlSyntax(Term iri);

/// What one start tag says.
struct RdfXmlElement
{
    /// Elements take turns: a node holds properties, and a property holds a node.
    enum class Role { Root, Node, Property };

    QString name; ///< As it was written.
    Term iri;
    quint32 offset = 0;
    std::string base;
    QString language;
    QMap<QString, QString> syntax; ///< rdf:about, rdf:resource and the like, without the prefix.
    QList<std::pair<Term, QString>> properties; ///< The other attributes.

    /// Reads the current start tag, and refuses what does not fit `role`.
    static Result<RdfXmlElement> read(const QXmlStreamReader &reader, Role role,
                                      const RdfXmlElement &parent);

    /// Whether the attributes of a property give its value, so that it must have no content.
    bool namesItsValue() const;
};

} // namespace steward
