#pragma once

#include "core/document/source.h"
#include "core/profile/records.h"

namespace steward {

struct SavedText
{
    QByteArray bytes;
    QStringList notices; ///< What the steward should know about how it was written.
};

/// What goes into a file. Where the format stays the same, that is the file's own text with only
/// the edits put in. Whatever is not the text itself is proven by reading it back.
Result<SavedText> textToSave(const Records &records, const Revision &revision, RdfFormat format,
                             std::string_view base);

/// The same, but laid out anew.
Result<SavedText> tidyText(const Records &records, const Layout &layout, RdfFormat format,
                           std::string_view base = {});

/// What tidying would do to the comments; empty where there are none that it could move.
QString tidyWarning(const Layout &layout);

/// For an IRI that had to be percent-encoded to be saved.
QString encodingNotice(Term iri);

} // namespace steward
