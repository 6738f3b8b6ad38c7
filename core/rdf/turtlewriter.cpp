#include "core/rdf/turtlewriter.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/termspelling.h"

#include <algorithm>

namespace steward {
namespace {

constexpr int indentWidth = 4;
constexpr int lineWidth = 100;
/// Deeper blank nodes get a label, so that a long chain stays far below the reader's limit.
constexpr int deepestInline = 12;

class TurtleWriter
{
public:
    TurtleWriter(const Graph &graph, const Layout &layout, const WritingOrder &order)
        : m_graph(graph)
        , m_layout(layout)
        , m_order(order)
        , m_spelling(layout)
    {
        for (const Layout::Comment &comment : layout.comments)
            m_comments[comment.subject] += comment.text + '\n';
    }

    QByteArray run()
    {
        const QList<Term> subjects = m_graph.subjects();
        QList<Term> records = subjects;
        records.removeIf([this](Term subject) { return canInline(subject); });
        for (const Term subject : m_order.sorted(records))
            writeRecord(subject);
        // What is left are rings of blank nodes, which no record leads to.
        for (const Term subject : subjects)
            writeRecord(subject);
        writeLeftoverComments();

        const QByteArray header =
            m_layout.header.isEmpty() ? "" : m_layout.header.join('\n') + "\n\n";
        const QByteArray directives = m_spelling.directives();
        return header + directives + (directives.isEmpty() ? m_text.mid(1) : m_text);
    }

private:
    bool canInline(Term term) const
    {
        return term.isBlank() && m_graph.referenceCount(term) == 1 && !m_written.contains(term)
               && !m_comments.contains(term);
    }

    void writeRecord(Term first)
    {
        if (m_written.contains(first))
            return;
        m_written.insert(first);
        for (m_queue = {first}; !m_queue.isEmpty();) {
            const Term subject = m_queue.takeFirst();
            m_text += '\n' + m_comments.take(subject);
            const bool isUnnamed = subject.isBlank() && m_graph.referenceCount(subject) == 0;
            m_text += isUnnamed ? "[]" : m_spelling.node(subject);
            writeProperties(subject, 1);
            m_text += " .\n";
        }
    }

    void writeProperties(Term subject, int depth)
    {
        std::vector<std::pair<int, const Graph::Property *>> properties;
        for (const Graph::Property &property : m_graph.outgoing(subject)) {
            const int rank =
                m_order.rankOfProperty ? m_order.rankOfProperty(subject, property.predicate) : 0;
            properties.emplace_back(property.predicate == rdf::type ? INT_MIN : rank, &property);
        }
        std::ranges::stable_sort(properties, {}, [](const auto &entry) { return entry.first; });

        bool isFirst = true;
        for (const auto &[rank, property] : properties) {
            m_text += std::exchange(isFirst, false) ? "" : " ;";
            if (depth == 1 && property->predicate == rdf::type)
                m_text += ' ';
            else
                startLine(depth);
            m_text += m_spelling.predicate(property->predicate);
            writeValues(subject, *property, depth);
        }
    }

    void writeValues(Term subject, const Graph::Property &property, int depth)
    {
        qsizetype width = 0;
        for (const Term value : property.values)
            width += qsizetype(value.utf8().size()) + 8;
        const bool oneLine = width < lineWidth - 20;
        bool isFirst = true;
        for (const Term value : property.values) {
            m_text += isFirst ? "" : ",";
            if (std::exchange(isFirst, false) || oneLine || canInline(value))
                m_text += ' ';
            else
                startLine(depth + 1);
            writeObject({subject, property.predicate, value}, depth);
        }
    }

    void writeObject(const Triple &triple, int depth)
    {
        const Term object = triple.object;
        if (object == rdf::nil) {
            m_text += "()";
        } else if (!canInline(object)) {
            m_text += m_spelling.object(triple);
        } else if (m_graph.outgoing(object).empty()) {
            m_text += "[]";
        } else if (depth >= deepestInline) {
            m_written.insert(object);
            m_queue.append(object);
            m_text += m_spelling.node(object);
        } else if (const QList<Term> cells = listCells(object); !cells.isEmpty()) {
            writeList(cells, depth);
        } else {
            m_written.insert(object);
            m_text += '[';
            writeProperties(object, depth + 1);
            startLine(depth);
            m_text += ']';
        }
    }

    void writeList(const QList<Term> &cells, int depth)
    {
        for (const Term cell : cells)
            m_written.insert(cell);
        m_text += '(';
        for (const Term cell : cells) {
            startLine(depth + 1);
            writeObject({cell, rdf::first, m_graph.object(cell, rdf::first)}, depth + 1);
        }
        startLine(depth);
        m_text += ')';
    }

    /// The cells of the list at `head`; none where `( )` would not say exactly the same.
    QList<Term> listCells(Term head)
    {
        QList<Term> cells;
        for (Term cell = head; cell != rdf::nil; cell = m_graph.object(cell, rdf::rest)) {
            if (!canInline(cell) || m_brokenCells.contains(cell)
                || m_graph.outgoing(cell).size() != 2
                || m_graph.objects(cell, rdf::first).size() != 1
                || m_graph.objects(cell, rdf::rest).size() != 1) {
                m_brokenCells.unite({cells.begin(), cells.end()});
                return {};
            }
            cells.append(cell);
        }
        return cells;
    }

    /// Comments at the end of the file, and those of records that are gone.
    void writeLeftoverComments()
    {
        for (const Layout::Comment &comment : m_layout.comments) {
            if (m_comments.contains(comment.subject))
                m_text += '\n' + m_comments.take(comment.subject);
        }
    }

    void startLine(int depth) { m_text.append('\n').append(depth * indentWidth, ' '); }

    const Graph &m_graph;
    const Layout &m_layout;
    const WritingOrder &m_order;
    TurtleSpelling m_spelling;
    QHash<Term, QByteArray> m_comments;
    QSet<Term> m_written;
    QSet<Term> m_brokenCells;
    QList<Term> m_queue;
    QByteArray m_text;
};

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
    return TurtleWriter(graph, followed, order).run();
}

} // namespace steward
