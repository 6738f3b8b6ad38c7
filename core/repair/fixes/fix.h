#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"

namespace steward {

struct Fix
{
    QString description; ///< As a command: "Change to Dutch".
    Edit edit;
    /// It has one sensible result and invents no fact, so it may be applied unasked.
    bool isSafe = false;
};

/// The remedy for a finding: one safe fix, or choices, or nothing.
QList<Fix> fixesFor(const Records &records, const Finding &finding);

} // namespace steward
