#pragma once

#include "core/base/result.h"

namespace steward::testing {

/// Has openpyxl fill in a copy of Health-RI's workbook, with two datasets and a distribution that
/// names neither. The values are in fill_official_sheet.py.
Result<> writeFilledOfficialSheet(const QString &path);

} // namespace steward::testing
