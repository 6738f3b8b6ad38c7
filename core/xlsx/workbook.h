#pragma once

#include "core/base/result.h"

#include <QList>

#include <map>

namespace steward {

struct Cell
{
    enum class Kind {
        Text,
        Number,  ///< In plain digits with a point: 1200000, 0.25.
        Date,    ///< 2024-03-15, 2024-03-15T09:30:00 or 09:30:00.
        Boolean, ///< true or false.
        Error,   ///< Such as #REF!, or a formula that has no result stored with it.
    };

    QString text;
    Kind kind = Kind::Text;
    QString link; ///< Where a hyperlink on the cell leads.
};

/// The filled cells of a worksheet. Rows and columns count from 0. A merged cell's value is in
/// each of the places that it covers.
struct Tab
{
    using Row = std::map<int, Cell>;

    QString name;
    bool isHidden = false;
    std::map<int, Row> rows;

    /// An empty cell where there is none.
    const Cell &at(int row, int column) const;
};

struct Workbook
{
    QList<Tab> tabs;
};

/// Such as "L5".
QString cellName(int row, int column);

/// Whether a file is a spreadsheet of any kind, by its content or else its name.
bool isSpreadsheet(const QByteArray &bytes, const QString &path);

/// Reads .xlsx. The error for any other spreadsheet says what it is, and what to do.
Result<Workbook> readWorkbook(const QByteArray &bytes);

} // namespace steward
