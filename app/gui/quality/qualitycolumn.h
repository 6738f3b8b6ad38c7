#pragma once

#include "core/quality/livescores.h"
#include "forms/table/computedcolumn.h"

#include <optional>

namespace steward {

/// The column for a table of datasets; nothing for any other class.
std::optional<ComputedColumn> qualityColumn(LiveScores &scores, const RecordClass &recordClass);

} // namespace steward
