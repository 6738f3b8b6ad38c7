#include "core/base/text.h"

namespace steward {
namespace {

QStringView leadingDigits(QStringView text)
{
    qsizetype length = 0;
    while (length < text.size() && text[length].isDigit())
        ++length;
    return text.first(length);
}

} // namespace

QString shortened(const QString &text, qsizetype length)
{
    QString start = text.left(length);
    for (QChar &character : start) {
        if (character.isSpace())
            character = u' ';
    }
    if (text.size() <= length)
        return start;
    start.chop(start[length - 1].isLowSurrogate() ? 2 : 1);
    return start + u'…';
}

QString capitalized(const QString &text)
{
    return text.left(1).toUpper() + text.mid(1);
}

// QCollator does this too, but by the machine's locale; a saved file's order must not depend on it.
bool naturallyBefore(QStringView left, QStringView right)
{
    const bool tieBreak = left < right;
    while (!left.isEmpty() && !right.isEmpty()) {
        qsizetype step = 1;
        if (left.front().isDigit() && right.front().isDigit()) {
            const QStringView leftNumber = leadingDigits(left);
            const QStringView rightNumber = leadingDigits(right);
            if (leftNumber.size() != rightNumber.size())
                return leftNumber.size() < rightNumber.size();
            if (leftNumber != rightNumber)
                return leftNumber < rightNumber;
            step = leftNumber.size();
        } else if (left.front() != right.front()
                   && left.front().toCaseFolded() != right.front().toCaseFolded()) {
            return left.front().toCaseFolded() < right.front().toCaseFolded();
        }
        left = left.sliced(step);
        right = right.sliced(step);
    }
    return left.size() == right.size() ? tieBreak : left.isEmpty();
}

} // namespace steward
