#pragma once

#include "core/rdf/turtlereader.h"

#include <memory>

namespace steward {

/// The Turtle text behind a document's graph, as it was read or typed.
struct Source
{
    /// Absent once the graph has changed in another way; the text is then written anew on demand.
    std::optional<QByteArray> text;
    Layout layout;
    SourceMap map;
    /// Why the text does not parse. The graph is then that of the last text that did.
    std::optional<Error> error;
};

using SourcePointer = std::shared_ptr<const Source>;

/// An edit with the text that goes with it. Undo restores both, to the byte.
struct Change
{
    Edit edit;
    SourcePointer source; ///< Null for an edit that comes from a form.
};

} // namespace steward
