#pragma once

#include "core/profile/records.h"

#include <QRandomGenerator>

namespace steward::testing {

/// Makes texts and edits from a seed, so that a failure can be repeated.
class RandomEdits
{
public:
    explicit RandomEdits(quint32 seed);

    /// Turtle in a wayward layout, with a numbered comment in any place that allows one.
    QByteArray text();
    /// Anything that a form, a fix or a command could do to the records, and worse.
    Edit edit(const Records &records);

private:
    template <typename List>
    auto pick(const List &choices)
    {
        return *(std::begin(choices) + m_random.bounded(int(std::size(choices))));
    }
    bool oneIn(int times) { return m_random.bounded(times) == 0; }

    QByteArray gap();
    QByteArray fields(int depth);
    QByteArray value(int depth);
    Term anyValue(const QList<Triple> &triples);
    Term anyProperty(const QList<Triple> &triples);

    QRandomGenerator m_random;
    QByteArray m_lineEnd;
    int m_comments = 0;
};

} // namespace steward::testing
