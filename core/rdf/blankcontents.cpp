#include "core/rdf/blankcontents.h"

#include "core/rdf/namespaces.h"

namespace steward {
namespace {

/// Spreads the bits, so that a sum of these tells one set from another.
size_t traitDigest(Term predicate, size_t value)
{
    return qHash(qHash(value, 1) * 31 + qHash(predicate, 2), 3);
}

} // namespace

// From the leaves up and without recursion, since an RDF list is as deep as it is long.
BlankContents::BlankContents(const Graph &graph)
    : m_graph(graph)
{
    QList<Term> blanks = graph.subjects();
    blanks.removeIf([](Term term) { return !term.isBlank(); });
    QHash<Term, qsizetype> partsLeft;
    QList<Term> ready;
    for (const Term node : std::as_const(blanks)) {
        qsizetype parts = 0;
        for (const Graph::Property &property : graph.outgoing(node)) {
            parts += std::ranges::count_if(property.values, [&graph](Term value) {
                return value.isBlank() && !graph.outgoing(value).empty();
            });
        }
        partsLeft.insert(node, parts);
        if (parts == 0)
            ready.append(node);
    }
    while (!ready.isEmpty()) {
        const Term node = ready.takeLast();
        m_digests.insert(node, digestOfProperties(node));
        for (const Graph::Property &property : graph.incoming(node)) {
            for (const Term holder : property.values) {
                if (holder.isBlank() && --partsLeft[holder] == 0)
                    ready.append(holder);
            }
        }
    }

    QHash<Term, size_t> shallow;
    for (const Term node : std::as_const(blanks)) {
        if (!m_digests.contains(node)) {
            m_entangled.append(node);
            shallow.insert(node, digestOfProperties(node));
        }
    }
    m_digests.insert(shallow);
}

size_t BlankContents::digestOf(Term term) const
{
    return term.isBlank() ? m_digests.value(term) : qHash(term);
}

QList<size_t> BlankContents::traitsOf(Term node) const
{
    QList<size_t> traits;
    for (const Graph::Property &property : m_graph.outgoing(node)) {
        if (property.predicate == rdf::type)
            continue;
        for (const Term value : property.values)
            traits.append(traitDigest(property.predicate, digestOf(value)));
    }
    return traits;
}

size_t BlankContents::digestOfProperties(Term node) const
{
    size_t digest = 0;
    for (const Graph::Property &property : m_graph.outgoing(node)) {
        for (const Term value : property.values)
            digest += traitDigest(property.predicate, digestOf(value));
    }
    return digest;
}

} // namespace steward
