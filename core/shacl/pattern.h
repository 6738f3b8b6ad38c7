#pragma once

#include <QRegularExpression>

namespace steward {

/// The expression for sh:pattern and sh:flags; invalid where either is. Matching gives up, as a
/// failure, on a pattern that backtracks without end.
QRegularExpression compilePattern(const QString &pattern, const QString &flags);

} // namespace steward
