#pragma once

#include <QRegularExpression>

namespace steward::xlsx {

/// `text` with each match replaced by what `replacement` gives for it, in one pass.
template <typename Replacement>
QString withMatchesReplaced(const QString &text, const QRegularExpression &pattern,
                            const Replacement &replacement)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(text)) {
        result += QStringView(text).sliced(done, match.capturedStart() - done);
        result += replacement(match);
        done = match.capturedEnd();
    }
    if (done == 0)
        return text;
    result += QStringView(text).sliced(done);
    return result;
}

/// Such as "000D".
inline QString hexOf(QChar character)
{
    return QString::number(character.unicode(), 16).toUpper().rightJustified(4, u'0');
}

/// The character whose hexadecimal code is the first group of `match`.
inline QChar characterOf(const QRegularExpressionMatch &match)
{
    return QChar(match.capturedView(1).toUShort(nullptr, 16));
}

} // namespace steward::xlsx
