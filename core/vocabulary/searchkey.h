#pragma once

#include <QString>

namespace steward {

/// `text` as lower-case words without accents or punctuation, one space apart, so that
/// "CC-BY-4.0" and "cc by 4.0" compare equal.
QString searchKey(const QString &text);

} // namespace steward
