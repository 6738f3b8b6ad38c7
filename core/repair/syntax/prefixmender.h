#pragma once

#include "core/repair/syntax/pieces.h"
#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Reports each prefix that is used before it is declared, once. Declares those that are well
/// known, or that the text declares further on.
void mendPrefixes(const Pieces &pieces, RepairLog &log);

} // namespace steward::syntax
