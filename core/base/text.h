#pragma once

#include <QString>

namespace steward {

/// `text` on one line and at most `length` characters long, for quoting in a message.
QString shortened(const QString &text, qsizetype length = 60);

QString capitalized(const QString &text);

/// Compares as people do: ignoring case, and with "Study 9" before "Study 10".
bool naturallyBefore(QStringView left, QStringView right);

} // namespace steward
