#include "core/rdf/turtlecomposer.h"

#include "core/rdf/namespaces.h"

#include <algorithm>

namespace steward {
namespace {

constexpr int widestValueRow = 80;
/// Deeper blank nodes get a label, so that a long chain stays far below the reader's limit.
constexpr int deepestInline = 12;

} // namespace

TurtleComposer::TurtleComposer(const Graph &graph, const TurtleStyle &style,
                               const WritingOrder &order)
    : m_graph(graph)
    , m_style(style)
    , m_order(order)
{}

void TurtleComposer::addComment(Term subject, const QByteArray &comment)
{
    m_comments[subject] += comment + m_style.lineEnd;
}

QList<QList<Triple>> TurtleComposer::fieldsOf(Term subject) const
{
    std::vector<std::pair<int, const Graph::Property *>> properties;
    for (const Graph::Property &property : m_graph.outgoing(subject)) {
        const int rank =
            m_order.rankOfProperty ? m_order.rankOfProperty(subject, property.predicate) : 0;
        properties.emplace_back(property.predicate == rdf::type ? INT_MIN : rank, &property);
    }
    std::ranges::stable_sort(properties, {}, [](const auto &entry) { return entry.first; });

    QList<QList<Triple>> all;
    for (const auto &[rank, property] : properties) {
        QList<Triple> &field = all.emplaceBack();
        for (const Term object : property->values)
            field.append({subject, property->predicate, object});
    }
    return all;
}

QByteArray TurtleComposer::value(const Triple &triple, const QByteArray &margin, int depth)
{
    const Term object = triple.object;
    if (object == rdf::nil && !m_style.isNTriples)
        return "()";
    if (!canInline(object))
        return m_spelling->object(triple);
    if (m_graph.outgoing(object).empty())
        return "[]";
    if (depth >= deepestInline) {
        m_written.insert(object);
        m_queue.append(object);
        return m_spelling->node(object);
    }
    if (const QList<Term> cells = listCells(object); !cells.isEmpty())
        return list(cells, margin, depth);
    m_written.insert(object);
    return '[' + fields(object, margin + m_style.indent, depth + 1) + m_style.lineEnd + margin
           + ']';
}

QByteArray TurtleComposer::values(const QList<Triple> &field, const QByteArray &margin, int depth)
{
    qsizetype width = 0;
    for (const Triple &triple : field)
        width += qsizetype(triple.object.utf8().size()) + 8;
    QByteArray text;
    for (const Triple &triple : field) {
        if (!text.isEmpty()) {
            text += width < widestValueRow || canInline(triple.object)
                        ? QByteArray(", ")
                        : ',' + m_style.lineEnd + margin + m_style.indent;
        }
        text += value(triple, margin, depth);
    }
    return text;
}

QByteArray TurtleComposer::remainingRecords()
{
    const QList<Term> subjects = m_graph.subjects();
    QList<Term> tops = subjects;
    tops.removeIf([this](Term subject) { return canInline(subject); });
    QByteArray text = records({});
    // After those come rings of blank nodes, which no record leads to.
    for (const Term subject : m_order.sorted(tops) + subjects) {
        if (!m_written.contains(subject))
            text += records(subject);
    }
    return text;
}

qsizetype TurtleComposer::usesOf(Term node) const
{
    return m_graph.referenceCount(node) + m_otherUses.value(node);
}

bool TurtleComposer::canInline(Term term) const
{
    return term.isBlank() && !m_style.isNTriples && usesOf(term) == 1 && !m_written.contains(term)
           && !m_labelled.contains(term) && !m_comments.contains(term);
}

/// `first`, if there is one, and whatever is waiting to be written.
QByteArray TurtleComposer::records(Term first)
{
    if (first) {
        m_written.insert(first);
        m_queue.append(first);
    }
    QByteArray text;
    while (!m_queue.isEmpty()) {
        const Term subject = m_queue.takeFirst();
        if (m_style.isNTriples) {
            text += statements(subject);
            continue;
        }
        const bool isUnnamed =
            subject.isBlank() && usesOf(subject) == 0 && !m_labelled.contains(subject);
        text += m_style.lineEnd + m_comments.take(subject);
        text += isUnnamed ? "[]" : m_spelling->node(subject);
        text += fields(subject, m_style.indent, 1) + m_style.beforeDot + '.' + m_style.lineEnd;
    }
    return text;
}

QByteArray TurtleComposer::statements(Term subject)
{
    QByteArray text;
    for (const Triple &triple : m_graph.triplesOf(subject)) {
        text += m_spelling->node(subject) + ' ' + m_spelling->predicate(triple.predicate) + ' '
                + m_spelling->object(triple) + m_style.beforeDot + '.' + m_style.lineEnd;
    }
    return text;
}

QByteArray TurtleComposer::fields(Term subject, const QByteArray &margin, int depth)
{
    QByteArray text;
    for (const QList<Triple> &field : fieldsOf(subject)) {
        const Term property = field.first().predicate;
        if (!text.isEmpty())
            text += m_style.beforeSemicolon + ';';
        text += depth == 1 && property == rdf::type ? QByteArray(" ") : m_style.lineEnd + margin;
        text += m_spelling->predicate(property) + ' ';
        text += values(field, margin, depth);
    }
    return text;
}

QByteArray TurtleComposer::list(const QList<Term> &cells, const QByteArray &margin, int depth)
{
    for (const Term cell : cells)
        m_written.insert(cell);
    const QByteArray inner = margin + m_style.indent;
    QByteArray text = "(";
    for (const Term cell : cells)
        text += m_style.lineEnd + inner
                + value({cell, rdf::first, m_graph.object(cell, rdf::first)}, inner, depth + 1);
    return text + m_style.lineEnd + margin + ')';
}

/// The cells of the list at `head`; none where `( )` would not say exactly the same.
QList<Term> TurtleComposer::listCells(Term head)
{
    QList<Term> cells;
    for (Term cell = head; cell != rdf::nil; cell = m_graph.object(cell, rdf::rest)) {
        if (!canInline(cell) || m_brokenCells.contains(cell) || m_graph.outgoing(cell).size() != 2
            || m_graph.objects(cell, rdf::first).size() != 1
            || m_graph.objects(cell, rdf::rest).size() != 1) {
            m_brokenCells.unite({cells.begin(), cells.end()});
            return {};
        }
        cells.append(cell);
    }
    return cells;
}

} // namespace steward
