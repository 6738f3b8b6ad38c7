#include "core/rdf/turtlewriter.h"

#include "core/rdf/iri.h"
#include "core/rdf/turtlecomposer.h"

#include <algorithm>

namespace steward {
namespace {

bool hasRelativeIri(const Graph &graph, const Prefixes &prefixes)
{
    const auto isRelative = [](Term term) {
        const Term iri = term.isLiteral() ? term.datatype() : term;
        return iri.isIri() && !isAbsoluteIri(iri.utf8());
    };
    return std::ranges::any_of(prefixes,
                               [](const Prefix &each) { return !isAbsoluteIri(each.iri); })
           || std::ranges::any_of(graph.triples(), [&](const Triple &triple) {
                  return isRelative(triple.subject) || isRelative(triple.predicate)
                         || isRelative(triple.object);
              });
}

} // namespace

QByteArray writeTurtle(const Graph &graph, const Layout &layout, const WritingOrder &order)
{
    // An IRI that is relative to the file's own place would change its meaning under an @base.
    Layout followed = layout;
    if (!layout.base.empty() && hasRelativeIri(graph, layout.prefixes))
        followed.base.clear();

    const TurtleStyle style;
    TurtleSpelling spelling(followed);
    TurtleComposer composer(graph, style, order);
    composer.useSpelling(spelling);
    for (const Layout::Comment &comment : layout.comments)
        composer.addComment(comment.subject, comment.text);
    QByteArray text = composer.remainingRecords();
    // Comments at the end of the file, and those of records that are gone.
    for (const Layout::Comment &comment : layout.comments) {
        if (const QByteArray lines = composer.takeComments(comment.subject); !lines.isEmpty())
            text += '\n' + lines;
    }

    const QByteArray header = layout.header.isEmpty() ? "" : layout.header.join('\n') + "\n\n";
    const QByteArray directives = spelling.directives();
    return header + directives + (directives.isEmpty() ? text.mid(1) : text);
}

} // namespace steward
