#pragma once

#include <QString>

// A workbook spells a character that XML cannot hold as `_x000D_`.
namespace steward::xlsx {

QString withCellEscapes(const QString &text);
QString withoutCellEscapes(const QString &text);

} // namespace steward::xlsx
