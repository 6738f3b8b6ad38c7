#pragma once

#include "core/base/result.h"
#include "core/rdf/layout.h"

namespace steward {

/// An RDF/XML text, split into its structure and its values.
///
/// Raptor lower-cases language tags, trims attributes, rewrites IRIs and skips misplaced text, all
/// without a word. So it is given the structure alone, with a number in place of each value.
struct RdfXmlOutline
{
    struct Value
    {
        Term term;
        quint32 offset; ///< Of its tag; 0 for the name of an element or attribute.
    };

    /// The stand-in for a value is its index: as text, or as `#v12` after this base.
    static constexpr char skeletonIri[] = "http://skeleton.invalid/";

    QByteArray skeleton; ///< RDF/XML without a DOCTYPE, so with nothing to fetch or expand.
    QList<Value> values;
    Layout layout;
};

/// Fails at the first fault in the XML, else at the first in its grammar, with place and cause.
Result<RdfXmlOutline> outlineRdfXml(const QByteArray &utf8, std::string_view base);

} // namespace steward
