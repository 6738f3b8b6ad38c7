#pragma once

#include "core/rdf/edit.h"

class QDataStream;

namespace steward {

/// Writes edits to a stream and reads them back. A blank node has no name that outlasts the
/// process, so it goes by number: first those of `start` as they are met, then those of the edits.
class EditCoder
{
public:
    explicit EditCoder(const QList<Triple> &start = {});

    void write(QDataStream &stream, const QList<Edit> &edits);
    /// Bad data shows in the status of the stream.
    QList<Edit> read(QDataStream &stream);

private:
    quint32 numberOf(Term blank);
    void writeTerm(QDataStream &stream, Term term);
    void writeTriples(QDataStream &stream, const QList<Triple> &triples);
    Term readTerm(QDataStream &stream);
    QList<Triple> readTriples(QDataStream &stream);

    QList<Term> m_blanks;
    QHash<Term, quint32> m_numbers;
};

} // namespace steward
