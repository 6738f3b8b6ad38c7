#pragma once

#include <QByteArray>

namespace steward::testing {

/// The two texts that `steward-saver forever` saves in turn. They differ in length and in each
/// byte.
inline QByteArray saverText(int which)
{
    return which == 0 ? QByteArray(400'000, 'a') : QByteArray(700'000, 'b');
}

} // namespace steward::testing
