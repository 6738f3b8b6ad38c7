#pragma once

#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Where a Windows path starts in `value`, or `npos`.
size_t windowsPathIn(std::string_view value);

/// Repairs the backslashes in the text that stands between `begin` and `end`.
void mendEscapes(size_t begin, size_t end, RepairLog &log);

} // namespace steward::syntax
