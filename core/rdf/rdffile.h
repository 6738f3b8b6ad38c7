#pragma once

#include "core/base/atomicfile.h"
#include "core/base/result.h"
#include "core/rdf/textdecoding.h"
#include "core/rdf/turtlereader.h"
#include "core/rdf/turtlewriter.h"

#include <optional>

namespace steward {

enum class RdfFormat { Turtle, NTriples, RdfXml };

/// The format that a file name asks for, in any letter case.
std::optional<RdfFormat> rdfFormatOf(const QString &path);

/// The address against which the relative IRIs of a file are resolved where one is needed.
std::string fileIri(const QString &path);

/// Reads a file by its content, whatever its name or encoding. Without `base`, relative IRIs
/// stay relative unless the file itself names a base.
Result<ParsedRdf> readRdfFile(const QString &path, std::string_view base = {});
/// Its two halves: the bytes of a file, and what they mean in a file of that name.
Result<QByteArray> readFileBytes(const QString &path);
Result<ParsedRdf> readRdfContent(const QByteArray &bytes, const QString &path,
                                 std::string_view base = {});
/// The same for bytes that have no name.
Result<ParsedRdf> readRdf(const QByteArray &bytes, std::string_view base = {});

/// The text of a file that is meant as Turtle, whether or not it parses.
std::optional<DecodedText> readTurtleText(const QString &path);
std::optional<DecodedText> turtleTextOf(const QByteArray &bytes);

/// The IRIs that hold a space or another forbidden character, as RDF/XML and sheets can give them.
/// serialize() percent-encodes these, and the steward should be told.
QList<Term> irisEncodedOnSaving(const Graph &graph);

/// Writes `graph` as text, and proves it by reading the text back. N-Triples has no relative
/// IRIs, so there they are resolved against `base`.
Result<QByteArray> serialize(const Graph &graph, RdfFormat format, const Layout &layout,
                             const WritingOrder &order = {}, std::string_view base = {});

/// Fails, in words about saving, unless `text` reads as exactly `graph`.
Result<> proveByReading(const QByteArray &text, RdfFormat format, const Graph &graph);

} // namespace steward
