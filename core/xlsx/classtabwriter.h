#pragma once

#include "core/xlsx/sheetplan.h"
#include "core/xlsx/workbookwriter.h"

namespace steward::xlsx {

/// The look of a field's name, which the guide explains.
CellStyle fieldLabelStyle(SheetPlan::Row::Need need);
constexpr Colour missingValueColour = colours::yellow;

void writeClassTab(WorkbookWriter &writer, const SheetPlan &plan, const SheetPlan::ClassTab &tab);

} // namespace steward::xlsx
