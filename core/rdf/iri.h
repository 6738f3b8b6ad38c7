#pragma once

#include "core/rdf/graph.h"

#include <algorithm>
#include <array>
#include <string>

namespace steward {

bool isAbsoluteIri(std::string_view iri);

/// RFC 3986, section 5.2, on the bytes as they are: QUrl would also normalise case and escapes,
/// which gives another IRI in RDF. An absolute `reference`, or any with an empty base, is kept.
std::string resolveIri(std::string_view base, std::string_view reference);

/// `term` with its IRI, or its datatype's, resolved against `base`.
Term resolved(Term term, std::string_view base);
Graph withIrisResolved(const Graph &graph, std::string_view base);

/// Whether Turtle forbids `byte` in an IRI: spaces, controls and `<>"{}|^\``.
inline bool isForbiddenInIri(char byte)
{
    static constexpr std::array<bool, 256> forbidden = [] {
        std::array<bool, 256> table{};
        std::fill_n(table.begin(), ' ' + 1, true);
        for (const uchar sign : {'<', '>', '"', '{', '}', '|', '^', '`', '\\'})
            table[sign] = true;
        return table;
    }();
    return forbidden[uchar(byte)];
}
/// Percent-encodes what Turtle forbids.
QString encodedIri(const QString &text);

/// What follows the last `#`, `/` or `:`; the whole IRI where nothing does.
QString localName(Term iri);

} // namespace steward
