#pragma once

#include "core/xlsx/workbook.h"

namespace steward::xlsx {

enum class Epoch { From1900, From1904 };

/// What a cell's format says about the meaning of the number in it.
class NumberFormat
{
public:
    NumberFormat() = default;
    explicit NumberFormat(const QString &code);
    static NumberFormat builtIn(int id);

    /// Zeros that the format adds are kept; digits that it hides are kept too.
    Cell cellOf(double number, Epoch epoch) const;

private:
    QString digitsOf(double number) const;
    /// Empty where the number is no day of the calendar.
    QString momentOf(double serial, Epoch epoch) const;

    bool m_showsDate = false;
    bool m_showsTime = false;
    bool m_isDuration = false;
    qsizetype m_leastDigits = 1;
    qsizetype m_leastDecimals = 0;
};

} // namespace steward::xlsx
