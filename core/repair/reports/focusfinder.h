#pragma once

#include "core/repair/reports/recordlookup.h"

namespace steward {

/// For each finding of `report`, the nodes of the file that it could be about: one where that is
/// clear, several where they fit equally well, and none where nothing fits.
QList<QList<Term>> findFocusNodes(const ForeignReport &report, const RecordLookup &lookup);

} // namespace steward
