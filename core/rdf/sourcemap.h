#pragma once

#include "core/base/result.h"
#include "core/rdf/edit.h"
#include "core/rdf/termmap.h"
#include "core/rdf/turtleoutline.h"

#include <functional>
#include <vector>

namespace steward {

/// An error with the line and column of a byte offset in `text`.
Error errorAt(std::string_view text, qsizetype offset, const QString &cause);

/// Where each triple stands in the text that it was read from. It makes its index on first use,
/// since a file without findings never needs one; so use it from one thread at a time.
class SourceMap
{
public:
    SourceMap() = default;
    SourceMap(QByteArray text, QList<Triple> triples, QList<TurtleOutline::Statement> places);

    /// In the order of the text.
    const QList<Triple> &triples() const { return m_triples; }
    /// The line of the best match for `wanted`: that value, else that field, else that record,
    /// else a mention of the record as a value. 0 where there is none.
    int lineOf(const Triple &wanted) const;
    /// What is being described on a line.
    Term subjectAt(int line) const;
    void rename(const std::function<Triple(const Triple &)> &renamed);

private:
    void buildIndex() const;
    void indexSubject(Term subject) const;
    std::optional<quint32> offsetOf(const Triple &wanted) const;

    QByteArray m_text;
    QList<Triple> m_triples;
    QList<TurtleOutline::Statement> m_places;
    /// The runs of triples with one subject are chained, from the last back; all count from 1.
    mutable TermMap m_lastRuns;
    mutable std::vector<quint32> m_earlierRuns;
    /// For subjects that were asked for: the first triple of each value, field and record.
    mutable QHash<Triple, quint32> m_firsts;
    mutable std::vector<quint32> m_lineStarts;
    mutable QHash<Term, quint32> m_mentions;
};

} // namespace steward
