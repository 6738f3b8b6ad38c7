#pragma once

#include "core/repair/syntax/pieces.h"
#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Repairs the `@prefix` or `@base` declaration at `index`, and returns the index after it.
size_t mendDirective(const Pieces &pieces, size_t index, RepairLog &log);

} // namespace steward::syntax
