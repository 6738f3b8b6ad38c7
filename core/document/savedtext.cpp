#include "core/document/savedtext.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/patch/turtlepatch.h"
#include "core/rdf/iri.h"
#include "core/rdf/ntripleswriter.h"

namespace steward {

Result<SavedText> textToSave(const Records &records, const Revision &revision, RdfFormat format,
                             std::string_view base)
{
    const Source &origin = *revision.origin;
    if (origin.error && format != RdfFormat::Turtle)
        return Error{Tr::tr("The source has a fault. Mend it first, or save as Turtle (.ttl).")};
    if (!origin.text || (origin.format != format && !origin.error))
        return tidyText(records, origin.layout, format, base);
    const NetChange change = NetChange::of(revision.edits);
    if (change.isEmpty())
        return SavedText{origin.layout.byteOrderMark + *origin.text};

    const QByteArray text = patchTurtle({*origin.text, origin.map.triples(), origin.layout, format},
                                        change, records.writingOrder());
    if (proveByReading(text, format, records.graph())
        && (format == RdfFormat::Turtle || isNTriples(text)))
        return SavedText{origin.layout.byteOrderMark + text};
    if (Progress::current().isCancelled())
        return Error{Tr::tr("Saving was cancelled.")};
    Result<SavedText> tidy = tidyText(records, origin.layout, format, base);
    if (tidy)
        tidy->notices.append(
            Tr::tr("The changes did not fit the layout of the file, so it was laid out anew."));
    return tidy;
}

Result<SavedText> tidyText(const Records &records, const Layout &layout, RdfFormat format,
                           std::string_view base)
{
    const Result<QByteArray> text =
        serialize(records.graph(), format, layout, records.writingOrder(), base);
    if (!text)
        return text.error();
    SavedText saved{*text};
    if (format == RdfFormat::NTriples && (!layout.header.isEmpty() || !layout.comments.isEmpty()))
        saved.notices.append(Tr::tr("The comments were left out of the N-Triples file."));
    for (const Term iri : irisEncodedOnSaving(records.graph()))
        saved.notices.append(encodingNotice(iri));
    return saved;
}

QString tidyWarning(const Layout &layout)
{
    if (layout.comments.isEmpty())
        return {};
    return Tr::tr("No comment is lost, but those inside a record will go from their line to above "
                  "that record.");
}

QString encodingNotice(Term iri)
{
    return Tr::tr("The address '%1' holds a sign that no address may have, and was saved as '%2'.")
        .arg(iri.text(), encodedIri(iri.text()));
}

} // namespace steward
