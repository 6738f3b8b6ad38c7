#pragma once

#include <QStringList>

namespace steward {

/// Rows of cells.
using TextGrid = QList<QStringList>;

/// As spreadsheets put cells on the clipboard. What one would run as a formula gets an apostrophe.
QString toTabSeparated(const TextGrid &grid);
/// The reverse, with any kind of line end. The last one ends a row, and does not start another.
TextGrid fromTabSeparated(const QString &text);

QString withPlainLineEnds(QString text);

} // namespace steward
