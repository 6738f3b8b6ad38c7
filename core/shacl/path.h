#pragma once

#include "core/rdf/graph.h"

#include <QSet>

#include <optional>
#include <vector>

namespace steward {

/// A SHACL property path.
class Path
{
public:
    enum class Kind { Predicate, Sequence, Alternative, Inverse, ZeroOrMore, OneOrMore, ZeroOrOne };

    /// Nothing where `node` is not a well-formed path.
    static std::optional<Path> parse(const Graph &shapesGraph, Term node);

    Kind kind() const { return m_kind; }
    /// The property, where the path is a single one.
    Term predicate() const { return m_predicate; }
    const std::vector<Path> &parts() const { return m_parts; }

    /// The distinct terms that the path leads to from `start`.
    QList<Term> values(const Graph &graph, Term start) const;
    /// Sorts the properties in the path by the direction in which it follows them.
    void collectSteps(QSet<Term> &forward, QSet<Term> &backward) const;

    QString toSparql() const;
    /// Describes the path in `graph`, and returns its node there.
    Term write(Graph &graph) const;

private:
    static std::optional<Path> parse(const Graph &graph, Term node, int &budget);
    QList<Term> follow(const Graph &graph, const QList<Term> &starts, bool backwards) const;

    Kind m_kind = Kind::Predicate;
    Term m_predicate;
    std::vector<Path> m_parts;
};

} // namespace steward
