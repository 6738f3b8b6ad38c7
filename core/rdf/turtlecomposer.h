#pragma once

#include "core/rdf/graph.h"
#include "core/rdf/termspelling.h"
#include "core/rdf/writingorder.h"

namespace steward {

/// Sets out the records and values of a graph as Turtle, each once. A blank node with a single
/// use is written where it is used.
class TurtleComposer
{
public:
    /// The arguments must outlive this.
    TurtleComposer(const Graph &graph, const TurtleStyle &style, const WritingOrder &order);

    /// Call before writing. It must outlive its use.
    void useSpelling(TurtleSpelling &spelling) { m_spelling = &spelling; }
    /// For a blank node that is also mentioned outside the graph.
    void keepLabelled(Term node) { m_labelled.insert(node); }
    /// For a use that is not in the graph, but will be written with value().
    void countUse(Term node) { ++m_otherUses[node]; }
    /// For a node whose fields have been written in another way.
    void markWritten(Term node) { m_written.insert(node); }
    void addComment(Term subject, const QByteArray &comment);

    /// The triples of each property, in the order in which they are written.
    QList<QList<Triple>> fieldsOf(Term subject) const;
    /// The object of a triple, for a line that starts with `margin`, inside `depth` levels.
    QByteArray value(const Triple &triple, const QByteArray &margin, int depth);
    QByteArray values(const QList<Triple> &field, const QByteArray &margin, int depth);
    /// All that is not written yet, with a blank line before each record.
    QByteArray remainingRecords();
    /// The comments of a subject that was not written; empty the second time.
    QByteArray takeComments(Term subject) { return m_comments.take(subject); }

private:
    qsizetype usesOf(Term node) const;
    bool canInline(Term term) const;
    QByteArray records(Term first);
    QByteArray statements(Term subject);
    QByteArray fields(Term subject, const QByteArray &margin, int depth);
    QByteArray list(const QList<Term> &cells, const QByteArray &margin, int depth);
    QList<Term> listCells(Term head);

    const Graph &m_graph;
    const TurtleStyle &m_style;
    const WritingOrder &m_order;
    TurtleSpelling *m_spelling = nullptr;
    QHash<Term, QByteArray> m_comments;
    QHash<Term, qsizetype> m_otherUses;
    QSet<Term> m_labelled;
    QSet<Term> m_written;
    QSet<Term> m_brokenCells;
    QList<Term> m_queue; ///< Blank nodes that were too deep to be written where they are used.
};

} // namespace steward
