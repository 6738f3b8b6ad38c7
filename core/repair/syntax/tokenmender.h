#pragma once

#include "core/repair/syntax/pieces.h"
#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Cuts the log's text into pieces, without its comments, and repairs what is wrong within each.
std::vector<Piece> mendTokens(RepairLog &log);

} // namespace steward::syntax
