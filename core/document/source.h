#pragma once

#include "core/rdf/rdffile.h"

#include <memory>

namespace steward {

struct Source;
using SourcePointer = std::shared_ptr<const Source>;

/// The text behind a document's graph: as it was read or typed, or as an edit has left that.
/// It never changes, so it may be handed to another thread.
struct Source
{
    /// Absent after an edit, and for a file that is not text of ours; it is then made on demand.
    std::optional<QByteArray> text;
    Layout layout;
    SourceMap map;
    /// Why the text does not parse. The graph is then that of the last text that did.
    std::optional<Error> error;
    /// Turtle or N-Triples.
    RdfFormat format = RdfFormat::Turtle;
    /// After an edit: what came before, and exactly what changed.
    mutable SourcePointer earlier;
    Edit edit;

    ~Source();
};

SourcePointer sourceOf(const ParsedRdf &parsed);

/// The text that was last read or typed, and the edits since.
struct Revision
{
    SourcePointer origin;
    QList<Edit> edits;
};

Revision revisionOf(SourcePointer source);

/// An edit with the text that goes with it. Undo restores both, to the byte.
struct Change
{
    Edit edit;
    SourcePointer source; ///< Null for an edit that comes from a form.
};

} // namespace steward
