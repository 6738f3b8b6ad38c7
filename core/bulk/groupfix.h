#pragma once

#include "core/base/result.h"
#include "core/repair/fixes/fixplan.h"
#include "core/shacl/finding.h"

namespace steward {

// Mending the same problem in many records at once.

struct GroupOffers
{
    bool hasSafeFix = false;
    QStringList choices;          ///< The descriptions of the fixes that the problems share.
    const Field *field = nullptr; ///< Where one typed value can mend them all.
};

/// Judges by a sample, so that it is quick for any number of problems.
GroupOffers offersFor(const Records &records, const QList<Finding> &problems);

/// The fix with the description `choice` for each problem that has it; without one, the safe fix.
FixPlan planGroupFix(const Records &records, const QList<Finding> &problems,
                     const QString &choice = {});

/// Puts `text`, read as a form reads it, where a value is missing and in the place of each wrong
/// one. The sound values of a field stay, unless it has too many.
Result<FixPlan> planGroupValue(const Records &records, const QList<Finding> &problems,
                               const QString &text);

} // namespace steward
