#pragma once

#include "core/repair/syntax/pieces.h"
#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Follows the grammar through the pieces, and repairs the punctuation and brackets between them.
/// After a fault that it cannot repair, it goes on at the next field or record.
void mendGrammar(const Pieces &pieces, RepairLog &log);

} // namespace steward::syntax
