#include "forms/table/tabseparated.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace steward {
namespace {

/// Apostrophes before it count too, so that adding one can always be taken back.
bool looksLikeFormula(const QString &text)
{
    static const QRegularExpression formula(R"(\A(?!-\d+(?:\.\d+)?\z)['\s]*[=+\-@])");
    return formula.match(text).hasMatch();
}

bool endsCell(QChar character)
{
    return character == u'\t' || character == u'\n';
}

QString writtenCell(QString text)
{
    text = withPlainLineEnds(text);
    if (looksLikeFormula(text))
        text.prepend(u'\'');
    if (text.contains(u'"') || std::ranges::any_of(text, endsCell))
        return u'"' + text.replace(u'"', QStringLiteral(R"("")")) + u'"';
    return text;
}

/// Nothing where the quote at `position` does not enclose a whole cell, and so is only text.
std::optional<QString> takeQuotedCell(const QString &text, qsizetype &position)
{
    QString cell;
    for (qsizetype index = position + 1; index + 1 < text.size(); ++index) {
        if (text[index] == u'"') {
            if (endsCell(text[++index])) {
                position = index;
                return cell;
            }
            if (text[index] != u'"')
                break;
        }
        cell += text[index];
    }
    return std::nullopt;
}

/// Leaves `position` at the tab or the line end after the cell.
QString takeCell(const QString &text, qsizetype &position)
{
    if (text[position] == u'"') {
        if (const std::optional<QString> quoted = takeQuotedCell(text, position))
            return *quoted;
    }
    const qsizetype start = position;
    while (!endsCell(text[position]))
        ++position;
    return text.sliced(start, position - start);
}

} // namespace

QString toTabSeparated(const TextGrid &grid)
{
    QString text;
    for (QStringList row : grid) {
        std::ranges::transform(row, row.begin(), writtenCell);
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

TextGrid fromTabSeparated(const QString &text)
{
    QString lines = withPlainLineEnds(text);
    if (!lines.isEmpty() && !lines.endsWith(u'\n'))
        lines += u'\n';
    TextGrid grid;
    QStringList row;
    for (qsizetype position = 0; position < lines.size(); ++position) {
        const QString cell = takeCell(lines, position);
        row.append(cell.startsWith(u'\'') && looksLikeFormula(cell) ? cell.sliced(1) : cell);
        if (lines.at(position) == u'\n')
            grid.append(std::exchange(row, {}));
    }
    return grid;
}

QString withPlainLineEnds(QString text)
{
    return text.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
}

} // namespace steward
