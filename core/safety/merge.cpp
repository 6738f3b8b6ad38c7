#include "core/safety/merge.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/rdf/blankmatching.h"
#include "core/rdf/rdffile.h"
#include "core/safety/threeway.h"

#include <algorithm>

namespace steward {
namespace {

QByteArrayList commentsIn(const Layout &layout)
{
    QByteArrayList comments = layout.header;
    for (const Layout::Comment &comment : layout.comments)
        comments.append(comment.text);
    return comments;
}

/// The comments that were typed in the document, and that the other side does not have.
QByteArrayList ownComments(const Layout &base, const Layout &ours, const Layout &theirs)
{
    const auto counted = [](const Layout &layout) {
        QHash<QByteArray, qsizetype> counts;
        for (const QByteArray &comment : commentsIn(layout))
            ++counts[comment];
        return counts;
    };
    const QHash<QByteArray, qsizetype> inBase = counted(base);
    const QHash<QByteArray, qsizetype> inTheirs = counted(theirs);
    QHash<QByteArray, qsizetype> seen;
    QByteArrayList own;
    for (const QByteArray &comment : commentsIn(ours)) {
        if (++seen[comment] > std::max(inBase.value(comment), inTheirs.value(comment)))
            own.append(comment);
    }
    return own;
}

QByteArray withCommentsAtEnd(QByteArray text, const QByteArrayList &comments)
{
    const QByteArray lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    if (!text.endsWith('\n'))
        text += lineEnd;
    return text + comments.join(lineEnd) + lineEnd;
}

Change changeToParsed(const Document &document, const ParsedRdf &parsed)
{
    const bool isText = parsed.turtle || parsed.nTriples;
    Change change{difference(document.graph(), parsed.graph), isText ? sourceOf(parsed) : nullptr};
    // An edit alone would leave the faulty text in place.
    if (!isText && document.hasSyntaxError()) {
        if (const Result<QByteArray> text =
                serialize(parsed.graph, RdfFormat::Turtle, parsed.layout))
            return document.changeToText(*text);
    }
    return change;
}

QString valuesInWords(const Records &records, const Conflict &conflict, const Graph &other)
{
    // Those that differ come first, since the end may be cut off.
    QList<Term> terms = toList(records.graph().objects(conflict.node, conflict.property));
    std::stable_partition(terms.begin(), terms.end(), [&](Term value) {
        return !other.contains({conflict.node, conflict.property, value});
    });
    QStringList values;
    for (const Term value : std::as_const(terms))
        values.append(value.isBlank() ? records.nameOf(value) : value.text());
    return shortened(values.join(QLatin1String("; ")));
}

QString conflictInWords(const Conflict &conflict, const Records &base, const Records &ours,
                        const Records &theirs)
{
    const Records &known = base.graph().mentions(conflict.node) ? base : ours;
    const Term owner = known.ownerOf(conflict.node);
    QString place = recordText(known, {.focus = conflict.node});
    if (owner != conflict.node)
        place += QLatin1String(", ") + known.kindOf(conflict.node);
    if (conflict.kind == Conflict::Kind::DeletedByThem)
        return Tr::tr("%1: you changed or used it, and it was deleted or replaced in the file.")
            .arg(place);
    if (conflict.kind == Conflict::Kind::DeletedByUs)
        return Tr::tr("%1: you deleted or replaced it, and it was changed or used in the file.")
            .arg(place);
    const Field *field = known.fieldOf(conflict.node, conflict.property);
    return Tr::tr("%1, %2: you have '%3', and the file has '%4'.")
        .arg(place, field ? field->label : compactName(conflict.property, ours.prefixes()),
             valuesInWords(ours, conflict, theirs.graph()),
             valuesInWords(theirs, conflict, ours.graph()));
}

/// Choosing between groups of details would leave parts of the other group behind.
bool isPlainChoice(const Conflict &conflict, const Graph &ours, const Graph &theirs)
{
    return conflict.kind == Conflict::Kind::Field
           && std::ranges::none_of(ours.objects(conflict.node, conflict.property), &Term::isBlank)
           && std::ranges::none_of(theirs.objects(conflict.node, conflict.property),
                                   &Term::isBlank);
}

} // namespace

Result<Merge> planMerge(const Document &document, const QByteArray &theirs)
{
    if (document.hasSyntaxError())
        return Error{Tr::tr("The two cannot be merged while your source has a fault.")};
    Result<ParsedRdf> base =
        readRdfContent(document.knownFile().value_or(QByteArray()), document.path());
    if (!base)
        return Error{
            Tr::tr("The two cannot be merged, since the file had a fault when it was read.")};
    Result<ParsedRdf> found = readRdfContent(theirs, document.path());
    if (!found) {
        return Error{Tr::tr("The two cannot be merged, since the file now has a fault: %1")
                         .arg(found.error().text)};
    }

    Merge merge;
    const QByteArrayList comments = ownComments(base->layout, document.layout(), found->layout);
    const std::optional<QByteArray> text = found->turtle ? found->turtle : found->nTriples;
    (text ? merge.movedComments : merge.droppedComments) = comments;
    Result<ParsedRdf> other =
        text && !comments.isEmpty() ? readRdfContent(
            found->layout.byteOrderMark + withCommentsAtEnd(*text, comments), document.path())
                                    : std::move(found);
    if (!other)
        return other.error();

    adoptBlankNodes(*base, document.graph(), BlankLikeness::Content);
    adoptBlankNodes(*other, base->graph, BlankLikeness::Content);
    const ThreeWay compared = compareThreeWays(base->graph, document.graph(), other->graph);
    merge.toTheirs = changeToParsed(document, *other);
    merge.ours = compared.edit;
    for (const Conflict &conflict : compared.conflicts) {
        merge.conflicts.append(conflictInWords(conflict, {base->graph, document.profile()},
                                               document.records(),
                                               {other->graph, document.profile()}));
        merge.isPossible &= isPlainChoice(conflict, document.graph(), other->graph);
    }
    return merge;
}

Result<Change> planReload(const Document &document, const QByteArray &theirs)
{
    Result<ParsedRdf> parsed = readRdfContent(theirs, document.path());
    if (parsed) {
        adoptBlankNodes(*parsed, document.graph());
        return changeToParsed(document, *parsed);
    }
    if (const std::optional<DecodedText> text = turtleTextOf(theirs))
        return document.changeToText(text->utf8);
    return parsed.error();
}

} // namespace steward
