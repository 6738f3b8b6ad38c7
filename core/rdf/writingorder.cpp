#include "core/rdf/writingorder.h"

#include "core/base/text.h"

#include <algorithm>
#include <vector>

namespace steward {

QList<Term> WritingOrder::sorted(const QList<Term> &records) const
{
    struct Entry
    {
        int rank;
        QString name;
        Term subject;
    };
    std::vector<Entry> entries;
    for (const Term subject : records) {
        entries.push_back({rankOfRecord ? rankOfRecord(subject) : 0,
                           subject.isIri() ? subject.text() : QString(), subject});
    }
    std::ranges::stable_sort(entries, [](const Entry &left, const Entry &right) {
        if (left.rank != right.rank)
            return left.rank < right.rank;
        if (left.subject.isIri() != right.subject.isIri())
            return left.subject.isIri();
        return naturallyBefore(left.name, right.name);
    });
    QList<Term> ordered;
    for (const Entry &entry : entries)
        ordered.append(entry.subject);
    return ordered;
}

} // namespace steward
