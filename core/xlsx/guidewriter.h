#pragma once

#include "core/xlsx/sheetplan.h"
#include "core/xlsx/workbookwriter.h"

namespace steward::xlsx {

/// The tab that tells a researcher how to fill in the others.
void writeGuide(WorkbookWriter &writer, const SheetPlan &plan);

} // namespace steward::xlsx
