#pragma once

#include "core/sheet/sheetimport.h"

namespace steward {

/// What importing a sheet would do to the records that are open.
struct ImportPlan
{
    struct Step
    {
        QString record;
        QString field; ///< Empty for a record that is new.
        QString before;
        QString after;
    };

    Edit edit;
    QList<Step> steps;
    qsizetype newRecords = 0;
    qsizetype changedRecords = 0;
    /// Values that the sheet was exported with and the records lack. They are not taken, since
    /// they were removed here, unless the sheet was made from someone else's copy.
    qsizetype valuesPassedOver = 0;
};

/// Records are matched by IRI. Of a sheet that we exported, only what was changed in it is taken,
/// so that later work on the records stays. Of any other, an empty cell clears nothing. No record
/// is deleted.
ImportPlan planImport(const Records &records, const SheetContent &sheet);

} // namespace steward
