#include "core/rdf/blankmatching.h"

namespace steward {
namespace {

QList<Term> blanksAmong(Graph::Terms terms)
{
    QList<Term> blanks = toList(terms);
    blanks.removeIf([](Term term) { return !term.isBlank(); });
    return blanks;
}

QList<Term> unreferencedBlanks(const Graph &graph)
{
    QList<Term> blanks = graph.subjects();
    blanks.removeIf([&](Term term) { return !term.isBlank() || !graph.incoming(term).empty(); });
    return blanks;
}

// Any one-to-one match keeps the graph the same; a good one only keeps the change small.
QHash<Term, Term> matchBlanks(const Graph &later, const Graph &earlier)
{
    QHash<Term, Term> matches;
    QSet<Term> taken;
    QList<Term> pending = later.subjects();
    pending.removeIf([](Term term) { return term.isBlank(); });
    const auto pairUp = [&](const QList<Term> &fresh, const QList<Term> &known) {
        for (qsizetype index = 0; index < std::min(fresh.size(), known.size()); ++index) {
            if (!matches.contains(fresh[index]) && !taken.contains(known[index])) {
                matches.insert(fresh[index], known[index]);
                taken.insert(known[index]);
                pending.append(fresh[index]);
            }
        }
    };
    pairUp(unreferencedBlanks(later), unreferencedBlanks(earlier));
    while (!pending.isEmpty()) {
        const Term node = pending.takeFirst();
        for (const Graph::Property &property : later.outgoing(node)) {
            pairUp(blanksAmong(later.objects(node, property.predicate)),
                   blanksAmong(earlier.objects(matches.value(node, node), property.predicate)));
        }
    }
    return matches;
}

} // namespace

void adoptBlankNodes(ParsedRdf &parsed, const Graph &earlier)
{
    const QHash<Term, Term> matches = matchBlanks(parsed.graph, earlier);
    const auto renamed = [&](const Triple &triple) {
        return Triple{matches.value(triple.subject, triple.subject), triple.predicate,
                      matches.value(triple.object, triple.object)};
    };
    Graph graph;
    for (const Triple &triple : parsed.graph.triples())
        graph.add(renamed(triple));
    parsed.graph = std::move(graph);
    parsed.sourceMap.rename(renamed);
    for (Layout::Comment &comment : parsed.layout.comments)
        comment.subject = matches.value(comment.subject, comment.subject);
    for (const Triple &triple : std::exchange(parsed.layout.explicitStrings, {}))
        parsed.layout.explicitStrings.insert(renamed(triple));
}

Edit difference(const Graph &from, const Graph &to)
{
    Edit edit{from.triples(), to.triples()};
    edit.removed.removeIf([&](const Triple &triple) { return to.contains(triple); });
    edit.added.removeIf([&](const Triple &triple) { return from.contains(triple); });
    return edit;
}

} // namespace steward
