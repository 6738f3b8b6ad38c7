#pragma once

#include "core/repair/syntax/intent.h"
#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Makes the punctuation in `gap` fit `sequel`, with the fewest changes.
void mendPunctuation(const Pieces &pieces, const Level &level, Gap gap, Sequel sequel,
                     RepairLog &log);

/// Removes the punctuation at `index`.
void removeStray(const Pieces &pieces, size_t index, RepairLog &log);

} // namespace steward::syntax
