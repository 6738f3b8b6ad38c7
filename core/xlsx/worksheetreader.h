#pragma once

#include "core/xlsx/numberformat.h"
#include "core/xlsx/relationships.h"

#include <QStringList>

namespace steward::xlsx {

/// What the worksheets of a workbook have in common.
struct WorkbookContext
{
    QStringList strings;
    QList<NumberFormat> formats; ///< By a cell's style.
    Epoch epoch = Epoch::From1900;

    // A few bytes can repeat a long text, or cover billions of cells; so the result is bounded too.
    qint64 cellsLeft = mostFilledCells;
    qint64 charactersLeft = mostUnpackedBytes;
    qint64 coveredCellsLeft = 2'000'000;
};

/// Fills `tab` from the part of that name.
Result<> readWorksheet(ZipPackage &package, const QString &part, WorkbookContext &context,
                       Tab &tab);

} // namespace steward::xlsx
