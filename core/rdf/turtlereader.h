#pragma once

#include "core/base/result.h"
#include "core/rdf/graph.h"
#include "core/rdf/layout.h"
#include "core/rdf/sourcemap.h"

#include <QStringList>

namespace steward {

struct ParsedRdf
{
    Graph graph;
    Layout layout;
    SourceMap sourceMap;
    std::optional<QByteArray> turtle; ///< The text itself, where it is Turtle.
    QStringList notices;              ///< What the steward should know about how the file was read.
    std::optional<QByteArray> nTriples;  ///< The text itself, where it is an N-Triples file.
    std::optional<QByteArray> fileBytes; ///< The file as it was at the moment of reading.
};

/// Reads UTF-8 Turtle, and so N-Triples, strictly: either all of it or an error with its place.
Result<ParsedRdf> readTurtle(const QByteArray &text, std::string_view base = {});

} // namespace steward
