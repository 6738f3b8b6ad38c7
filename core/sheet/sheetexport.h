#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"
#include "core/xlsx/sheetplan.h"

namespace steward {

/// The collection sheet for some records; for an empty graph, the template. `problems` become
/// notes.
SheetPlan planSheet(const Records &records, const QList<Finding> &problems = {});

/// The same as an .xlsx file, proven by reading it back.
Result<QByteArray> exportSheet(const Records &records, const QList<Finding> &problems = {});

} // namespace steward
