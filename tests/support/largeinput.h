#pragma once

#include <QByteArray>

namespace steward::testing {

/// `pattern` once for each number below `count`, with that number for `{n}` and the next for
/// `{next}`.
inline QByteArray numbered(int count, const QByteArray &pattern)
{
    QByteArray text;
    for (int number = 0; number < count; ++number) {
        text += QByteArray(pattern)
                    .replace("{n}", QByteArray::number(number))
                    .replace("{next}", QByteArray::number(number + 1));
    }
    return text;
}

} // namespace steward::testing
