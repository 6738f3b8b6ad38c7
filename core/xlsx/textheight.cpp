#include "core/xlsx/textheight.h"

#include <QStringTokenizer>

#include <algorithm>

namespace steward::xlsx {

int wrappedLineCount(QStringView text, int width, int mostLines)
{
    int lines = 0;
    for (const QStringView paragraph : text.left(width * mostLines).tokenize(u'\n')) {
        ++lines;
        qsizetype used = 0;
        for (const QStringView word : paragraph.tokenize(u' ')) {
            if (used > 0 && used + word.size() > width) {
                ++lines;
                used = 0;
            }
            for (used += word.size(); used > width; used -= width)
                ++lines;
            ++used;
        }
    }
    return std::min(lines, mostLines);
}

double heightOfText(QStringView text, int width, const CellStyle &style, int mostLines)
{
    // The average letter is narrower than a digit, unless it is bold.
    const double lettersPerDigit = style.isBold ? 1.0 : 1.08;
    const int letters = int(width * lettersPerDigit * CellStyle().points / style.points);
    return heightOfLines(style.wraps ? wrappedLineCount(text, letters, mostLines) : 1, style);
}

double heightOfLines(int lines, const CellStyle &style)
{
    constexpr double defaultHeight = 15;
    constexpr double tallestRow = 409;
    constexpr double lineSpacing = 1.28;
    constexpr double padding = 2;
    return std::clamp(lines * style.points * lineSpacing + padding, defaultHeight, tallestRow);
}

} // namespace steward::xlsx
