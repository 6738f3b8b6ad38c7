#pragma once

#include "core/rdf/rdffile.h"

namespace steward::testing {

/// The graph of a Turtle snippet, which may use the well-known prefixes, `ex:` and `dash:`.
/// A snippet that does not parse ends the test program.
Graph graphOf(const QByteArray &turtle);
/// `turtle` after the declarations that graphOf() allows it to use.
QByteArray withPrefixes(const QByteArray &turtle);
/// A single term in Turtle, such as `dct:title` or `"Hart"@nl`.
Term term(const QByteArray &turtle);

/// The public Turtle and N-Triples records that parse.
QStringList sharedRecords();

/// Writes a file for a test to read, and returns its path.
QString writeFile(const QString &path, const QByteArray &content);
QByteArray readFile(const QString &path);

} // namespace steward::testing
