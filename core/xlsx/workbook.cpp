#include "core/xlsx/workbook.h"

namespace steward {

const Cell &Tab::at(int row, int column) const
{
    static const Cell empty;
    const auto cells = rows.find(row);
    if (cells == rows.end())
        return empty;
    const auto cell = cells->second.find(column);
    return cell == cells->second.end() ? empty : cell->second;
}

QString cellName(int row, int column)
{
    QString letters;
    for (int rest = column; rest >= 0; rest = rest / 26 - 1)
        letters.prepend(QChar(u'A' + rest % 26));
    return letters + QString::number(row + 1);
}

} // namespace steward
