#include "core/xlsx/numberformat.h"

#include <QDateTime>
#include <QRegularExpression>

#include <cmath>

namespace steward::xlsx {

namespace {

constexpr qint64 secondsInADay = 86400;
constexpr double firstSerialAfterYear9999 = 2958466;
constexpr int longestFormatCode = 255;

QDate dayOfSerial(qint64 days, Epoch epoch)
{
    if (epoch == Epoch::From1904)
        return QDate(1904, 1, 1).addDays(days);
    // Excel counts a 29 February 1900, which never was.
    constexpr int falseLeapDay = 60;
    if (days == falseLeapDay)
        return {};
    return QDate(1899, 12, 30).addDays(days > 0 && days < falseLeapDay ? days + 1 : days);
}

QString clockText(qint64 seconds)
{
    return QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60,
                             seconds % 60);
}

} // namespace

NumberFormat::NumberFormat(const QString &code)
{
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].)");
    static const QRegularExpression elapsed(R"(\[(h+|m+|s+)\])");
    static const QRegularExpression remarks(R"(\[[^\]]*\]|general|standard|am/pm|a/p)");
    static const QRegularExpression padding(R"(^[#,]*(0*)(?:\.(0*)#*)?$)");

    QString symbols = code.left(longestFormatCode).toLower().remove(literals).section(u';', 0, 0);
    m_isDuration = symbols.contains(elapsed);
    symbols.remove(remarks);
    m_showsTime = m_isDuration || symbols.contains(u'h') || symbols.contains(u's');
    m_showsDate = symbols.contains(u'y') || symbols.contains(u'd')
                  || (symbols.contains(u'm') && !m_showsTime);
    if (const QRegularExpressionMatch zeros = padding.match(symbols.trimmed()); zeros.hasMatch()) {
        m_leastDigits = std::max<qsizetype>(1, zeros.capturedLength(1));
        m_leastDecimals = zeros.capturedLength(2);
    }
}

NumberFormat NumberFormat::builtIn(int id)
{
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (id == 2 || id == 4 || id == 39 || id == 40)
        return NumberFormat("0.00");
    if (id == 22 || id == 77)
        return NumberFormat("y-m-d h:m");
    if (id == 46 || id == 79)
        return NumberFormat("[h]:m");
    // From 27 on, most are those of East Asian and Thai editions.
    if (within(18, 21) || within(32, 35) || within(45, 47) || within(75, 80))
        return NumberFormat("h:m");
    if (within(14, 17) || within(27, 36) || within(50, 58) || within(71, 81))
        return NumberFormat("y-m-d");
    return {};
}

Cell NumberFormat::cellOf(double number, Epoch epoch) const
{
    if ((m_showsDate || m_showsTime) && std::abs(number) < firstSerialAfterYear9999) {
        if (m_isDuration && number >= 1)
            return {clockText(std::llround(number * secondsInADay))};
        if (const QString moment = momentOf(number, epoch); !moment.isEmpty())
            return {moment, Cell::Kind::Date};
    }
    return {digitsOf(number), Cell::Kind::Number};
}

QString NumberFormat::digitsOf(double number) const
{
    // A spreadsheet shows 15 digits; any more are the noise of binary fractions.
    const QString scientific = QString::number(std::abs(number), 'e', 14);
    const int beforePoint = scientific.section(u'e', 1).toInt() + 1;
    const QString digits =
        QString(std::max(0, -beforePoint), u'0') + scientific.section(u'e', 0, 0).remove(u'.');
    const int wholeLength = std::max(0, beforePoint);

    const QString whole =
        digits.leftJustified(wholeLength, u'0', true).rightJustified(m_leastDigits, u'0');
    QString decimals = digits.mid(wholeLength);
    while (decimals.endsWith(u'0'))
        decimals.chop(1);
    decimals = decimals.leftJustified(m_leastDecimals, u'0');
    return (number < 0 ? "-" : "") + whole + (decimals.isEmpty() ? "" : ".") + decimals;
}

QString NumberFormat::momentOf(double serial, Epoch epoch) const
{
    if (m_isDuration && serial < 0)
        return {};
    const qint64 seconds = std::llround(serial * secondsInADay);
    const auto days = qint64(std::floor(double(seconds) / secondsInADay));
    const QString time = clockText(seconds - days * secondsInADay);
    if (days == 0 && m_showsTime && (!m_showsDate || epoch == Epoch::From1900))
        return time;
    if (days == 0 && epoch == Epoch::From1900)
        return {};
    const QString date = dayOfSerial(days, epoch).toString(Qt::ISODate);
    return m_showsTime && !date.isEmpty() ? date + u'T' + time : date;
}

} // namespace steward::xlsx
