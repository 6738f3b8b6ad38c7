#pragma once

#include <QtGlobal>

namespace steward::xlsx {

// What a spreadsheet program can hold.
constexpr int mostRows = 1048576;
constexpr int mostColumns = 16384;
constexpr int longestCell = 32767; ///< In UTF-16 units.

// What we are willing to read.
constexpr qint64 mostUnpackedBytes = qint64(512) * 1024 * 1024;
constexpr int deepestNesting = 200;
constexpr qint64 mostFilledCells = 16'000'000;

} // namespace steward::xlsx
