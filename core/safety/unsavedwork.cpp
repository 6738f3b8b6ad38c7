#include "core/safety/unsavedwork.h"

#include "core/rdf/blankmatching.h"

namespace steward {
namespace {

ParsedRdf startOfTriples(const UnsavedWork &work)
{
    ParsedRdf start;
    for (const Triple &triple : work.triples)
        start.graph.add(triple);
    if (Result<ParsedRdf> file = readRdf(work.knownFile.value_or(QByteArray()))) {
        adoptBlankNodes(*file, start.graph);
        start.layout = file->layout;
    }
    return start;
}

} // namespace

UnsavedWork unsavedWorkOf(const Document &document, const RuleChoice &rules, const Draft &draft)
{
    const Revision revision = document.revision();
    const Source &origin = *revision.origin;
    return {.path = document.path(),
            .rules = rules,
            .knownFile = document.knownFile(),
            .text = origin.text,
            .triples = origin.text ? origin.map.triples() : document.firstTriples(),
            .byteOrderMark = origin.layout.byteOrderMark,
            .isNTriples = origin.format == RdfFormat::NTriples,
            .edits = origin.error ? revision.edits : revision.edits + draft.edits,
            .typedText = draft.text};
}

ParsedRdf startOf(const UnsavedWork &work)
{
    if (!work.text)
        return startOfTriples(work);
    Result<ParsedRdf> parsed = readTurtle(*work.text);
    ParsedRdf start = parsed ? std::move(*parsed) : ParsedRdf{.turtle = QByteArray()};
    start.layout.byteOrderMark = work.byteOrderMark;
    if (work.isNTriples)
        start.nTriples = std::exchange(start.turtle, {});
    return start;
}

void redoWork(const UnsavedWork &work, Document &document)
{
    if (work.text && document.revision().origin->text != work.text)
        document.apply(document.changeToText(*work.text));
    for (const Edit &edit : work.edits)
        document.apply(edit);
    if (work.typedText)
        document.apply(document.changeToText(*work.typedText));
    document.setKnownFile(work.knownFile);
}

} // namespace steward
