#pragma once

#include "core/rdf/edit.h"
#include "core/rdf/termmap.h"

#include <QHash>
#include <QVarLengthArray>

#include <deque>
#include <span>
#include <vector>

namespace steward {

/// A set of triples, indexed from subject and from object, that remembers the order they came in.
///
/// The spans that it returns look into the graph: copy one before changing the graph.
class Graph
{
public:
    using Terms = std::span<const Term>;

    /// The terms at the other end of one predicate.
    struct Property
    {
        Term predicate;
        QVarLengthArray<Term, 1> values;
    };

    qsizetype size() const { return m_size; }
    bool isEmpty() const { return m_size == 0; }
    bool contains(const Triple &triple) const;

    /// Returns false where the triple was there already.
    bool add(const Triple &triple);
    void addAll(const Graph &other);
    /// Returns the edit that undoes exactly what changed; it is empty where nothing did.
    Edit apply(const Edit &edit);

    Terms objects(Term subject, Term predicate) const;
    /// The first object, if there is one.
    Term object(Term subject, Term predicate) const;
    Terms subjects(Term predicate, Term object) const;
    std::span<const Property> outgoing(Term subject) const;
    std::span<const Property> incoming(Term object) const;
    /// The number of triples that have `object` as their object.
    qsizetype referenceCount(Term object) const;
    /// Whether `term` is the subject or the object of any triple.
    bool mentions(Term term) const;

    /// Every subject, in the order of first mention.
    QList<Term> subjects() const;
    QList<Triple> triples() const;
    QList<Triple> triplesOf(Term subject) const;
    QList<Triple> triplesTo(Term object) const;
    /// The items of the RDF list that starts at `head`, as far as it is well formed.
    QList<Term> list(Term head) const;

private:
    struct Node
    {
        Term term;
        std::vector<Property> outgoing;
        QVarLengthArray<Property, 1> incoming; ///< Most values are used once.
    };

    const Node *find(Term term) const;
    Node &findOrAdd(Term term);
    bool insert(const Triple &triple, qsizetype position);
    void removeAll(const QList<Triple> &triples, Edit &inverse);

    std::deque<Node> m_nodes;
    TermMap m_positions; ///< Counting from 1.
    qsizetype m_size = 0;
};

inline QList<Term> toList(Graph::Terms terms)
{
    return {terms.begin(), terms.end()};
}

inline bool holds(Graph::Terms terms, Term term)
{
    return std::ranges::find(terms, term) != terms.end();
}

} // namespace steward
