#pragma once

#include "core/profile/recordclass.h"
#include "core/rdf/prefixes.h"
#include "core/xlsx/sheetplan.h"

namespace steward {

/// The most values that a record has in each language of a field; "" is no language.
using LanguageCounts = QList<std::pair<QString, qsizetype>>;

/// The empty rows for a field: enough for `used`, with room to add to it.
QList<SheetPlan::Row> rowsForField(const Field &field, LanguageCounts used,
                                   const Prefixes &prefixes);

SheetPlan::Row addressRow(const RecordClass &recordClass, const Prefixes &prefixes);

} // namespace steward
