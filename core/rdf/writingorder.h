#pragma once

#include "core/rdf/term.h"

#include <QList>

#include <functional>

namespace steward {

/// Lower ranks are written first. Records of equal rank go by IRI; properties of equal rank keep
/// the graph's order.
struct WritingOrder
{
    std::function<int(Term subject)> rankOfRecord;
    std::function<int(Term subject, Term predicate)> rankOfProperty;

    /// Within a rank, blank nodes come last and keep their order.
    QList<Term> sorted(const QList<Term> &records) const;
};

} // namespace steward
