#pragma once

#include "core/profile/records.h"

namespace steward {

/// All the safe fixes for a graph, as one edit.
struct FixPlan
{
    struct Step
    {
        QString place; ///< The record and the field.
        QString description;
    };

    Edit edit;
    QList<Step> steps;
};

/// Goes on until no safe fix is left, since one can bring the next to light: a corrected property
/// has its values checked for the first time.
FixPlan planSafeFixes(const Records &records);

} // namespace steward
