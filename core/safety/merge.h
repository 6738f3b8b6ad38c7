#pragma once

#include "core/document/document.h"

namespace steward {

/// How a document and a file that another program has changed can be brought together.
struct Merge
{
    /// Makes the file's text the source, with any comments that only the document has at its end.
    Change toTheirs;
    /// Then puts in what was changed in the document. In a conflict it is the document that wins.
    Edit ours;
    /// The comments that were moved to the end, and those that the file's format has no place for.
    QByteArrayList movedComments;
    QByteArrayList droppedComments;
    /// A sentence that names each conflict.
    QStringList conflicts;
    /// False where a conflict is more than a choice between plain values.
    bool isPossible = true;
};

/// Compares the document and `theirs`, the bytes now in its file, with the file as it last knew it.
/// It fails where one of the three does not parse.
Result<Merge> planMerge(const Document &document, const QByteArray &theirs);

/// What makes the document equal to `theirs`, also where that is Turtle with a fault.
Result<Change> planReload(const Document &document, const QByteArray &theirs);

} // namespace steward
