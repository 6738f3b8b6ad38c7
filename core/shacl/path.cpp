#include "core/shacl/path.h"

#include "core/shacl/sh.h"

#include <QStringList>

namespace steward {
namespace {

/// A path may name itself as one of its parts, so its size needs a bound.
constexpr int mostPathParts = 200;

const std::vector<std::pair<Path::Kind, Term>> &pathOperators()
{
    static const std::vector<std::pair<Path::Kind, Term>> operators{
        {Path::Kind::Alternative, sh::alternativePath}, {Path::Kind::Inverse, sh::inversePath},
        {Path::Kind::ZeroOrMore, sh::zeroOrMorePath},   {Path::Kind::OneOrMore, sh::oneOrMorePath},
        {Path::Kind::ZeroOrOne, sh::zeroOrOnePath},
    };
    return operators;
}

class DistinctTerms
{
public:
    /// Returns those that were new.
    template <typename Range>
    QList<Term> add(const Range &terms)
    {
        const qsizetype known = m_terms.size();
        for (const Term term : terms) {
            if (!m_seen.contains(term)) {
                m_seen.insert(term);
                m_terms.append(term);
            }
        }
        return {m_terms.cbegin() + known, m_terms.cend()};
    }

    const QList<Term> &terms() const { return m_terms; }

private:
    QList<Term> m_terms;
    QSet<Term> m_seen;
};

} // namespace

std::optional<Path> Path::parse(const Graph &shapesGraph, Term node)
{
    int budget = mostPathParts;
    return parse(shapesGraph, node, budget);
}

std::optional<Path> Path::parse(const Graph &graph, Term node, int &budget)
{
    if (--budget < 0 || node == rdf::nil)
        return std::nullopt;
    Path path;
    if (node.isIri()) {
        path.m_predicate = node;
        return path;
    }
    path.m_kind = Kind::Sequence;
    QList<Term> parts = graph.list(node);
    for (const auto &[kind, property] : pathOperators()) {
        if (const Term operand = graph.object(node, property); operand && parts.isEmpty()) {
            path.m_kind = kind;
            parts = kind == Kind::Alternative ? graph.list(operand) : QList<Term>{operand};
        }
    }
    for (const Term part : std::as_const(parts)) {
        std::optional<Path> parsed = parse(graph, part, budget);
        if (!parsed)
            return std::nullopt;
        path.m_parts.push_back(std::move(*parsed));
    }
    return parts.isEmpty() ? std::nullopt : std::optional(std::move(path));
}

QList<Term> Path::values(const Graph &graph, Term start) const
{
    return follow(graph, {start}, false);
}

QList<Term> Path::follow(const Graph &graph, const QList<Term> &starts, bool backwards) const
{
    DistinctTerms reached;
    switch (m_kind) {
    case Kind::Predicate:
        for (const Term start : starts)
            reached.add(backwards ? graph.subjects(m_predicate, start)
                                  : graph.objects(start, m_predicate));
        break;
    case Kind::Sequence: {
        QList<Term> current = starts;
        for (size_t step = 0; step < m_parts.size(); ++step)
            current = m_parts[backwards ? m_parts.size() - 1 - step : step].follow(graph, current,
                                                                                   backwards);
        return current;
    }
    case Kind::Alternative:
        for (const Path &part : m_parts)
            reached.add(part.follow(graph, starts, backwards));
        break;
    case Kind::Inverse:
        return m_parts.front().follow(graph, starts, !backwards);
    case Kind::ZeroOrOne:
        reached.add(starts);
        reached.add(m_parts.front().follow(graph, starts, backwards));
        break;
    case Kind::ZeroOrMore:
        reached.add(starts);
        [[fallthrough]];
    case Kind::OneOrMore:
        for (QList<Term> frontier = starts; !frontier.isEmpty();)
            frontier = reached.add(m_parts.front().follow(graph, frontier, backwards));
        break;
    }
    return reached.terms();
}

void Path::collectSteps(QSet<Term> &forward, QSet<Term> &backward) const
{
    if (m_predicate)
        forward.insert(m_predicate);
    const bool turns = m_kind == Kind::Inverse;
    for (const Path &part : m_parts)
        part.collectSteps(turns ? backward : forward, turns ? forward : backward);
}

QString Path::toSparql() const
{
    QStringList parts;
    for (const Path &part : m_parts)
        parts.append(part.m_predicate ? part.toSparql() : '(' + part.toSparql() + ')');
    switch (m_kind) {
    case Kind::Predicate:
        return '<' + m_predicate.text() + '>';
    case Kind::Sequence:
        return parts.join('/');
    case Kind::Alternative:
        return parts.join('|');
    case Kind::Inverse:
        return '^' + parts.first();
    case Kind::ZeroOrMore:
        return parts.first() + '*';
    case Kind::OneOrMore:
        return parts.first() + '+';
    case Kind::ZeroOrOne:
        return parts.first() + '?';
    }
    return {};
}

Term Path::write(Graph &graph) const
{
    if (m_predicate)
        return m_predicate;
    Term operand = rdf::nil;
    if (m_kind == Kind::Sequence || m_kind == Kind::Alternative) {
        for (size_t index = m_parts.size(); index-- > 0;) {
            const Term cell = Term::blank();
            graph.add({cell, rdf::first, m_parts[index].write(graph)});
            graph.add({cell, rdf::rest, std::exchange(operand, cell)});
        }
    } else {
        operand = m_parts.front().write(graph);
    }
    for (const auto &[kind, property] : pathOperators()) {
        if (kind == m_kind) {
            const Term node = Term::blank();
            graph.add({node, property, std::exchange(operand, node)});
        }
    }
    return operand;
}

} // namespace steward
