#pragma once

#include "core/sheet/recordcolumns.h"

namespace steward {

/// Makes the links that headings such as "Value: Creator (Dataset A)" stand for.
void linkByHeadings(const RecordColumns &columns, SheetContent &content);

/// Links each new record that nothing leads to, where only one could have it. The others become
/// questions. Call it once all cells are read.
void linkStrays(const RecordColumns &columns, SheetContent &content);

} // namespace steward
