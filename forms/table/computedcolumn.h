#pragma once

#include "core/rdf/term.h"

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
};

} // namespace steward
