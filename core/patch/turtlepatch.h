#pragma once

#include "core/patch/netchange.h"
#include "core/rdf/rdffile.h"

namespace steward {

/// A Turtle or N-Triples text with all that was found in reading it.
struct ReadText
{
    QByteArray text;
    QList<Triple> triples; ///< In the order of the text.
    Layout layout;
    RdfFormat format = RdfFormat::Turtle;
};

/// The text with `change` put in, and all else as it stands. New text follows the indentation,
/// prefixes and line ends around it, and new records come at the end, in `order`.
///
/// Prove the result by reading it back: under an @base, for one, no spelling keeps an IRI relative.
QByteArray patchTurtle(const ReadText &original, const NetChange &change,
                       const WritingOrder &order = {});

} // namespace steward
