#pragma once

#include "core/xlsx/cellstyle.h"

#include <QStringView>

// LibreOffice does not fit rows to their text when it opens a workbook, so we estimate the height.
namespace steward::xlsx {

/// `width` is in characters. Counting stops at `mostLines`.
int wrappedLineCount(QStringView text, int width, int mostLines);

/// In points, for a column of `width` digits. One line gives the default height, at which a row
/// still grows as people type.
double heightOfText(QStringView text, int width, const CellStyle &style, int mostLines = 30);
double heightOfLines(int lines, const CellStyle &style);

} // namespace steward::xlsx
