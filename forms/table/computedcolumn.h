#pragma once

#include "core/rdf/term.h"

#include <QList>

#include <functional>

namespace steward {

/// A column that shows something worked out from a record, and so cannot be edited.
struct ComputedColumn
{
    Term id; ///< Stands for it among the properties of the chosen columns.
    QString label;
    QString help;
    std::function<QString(Term record)> textOf;
    std::function<double(Term record)> sortKeyOf;
    /// Works ahead where the keys of all records take long. False calls the sorting off.
    std::function<bool(const QList<Term> &records)> prepareSorting;
};

} // namespace steward
