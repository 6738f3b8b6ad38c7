#pragma once

#include <QRegularExpression>

#include <atomic>
#include <vector>

namespace steward {

/// The expression for sh:pattern and sh:flags; invalid where either is. Matching gives up, as a
/// failure, on a pattern that backtracks without end.
QRegularExpression compilePattern(const QString &pattern, const QString &flags);

/// Matches many values against one pattern. Giving up takes milliseconds, which adds up over a
/// large file; so a pattern that has run away several times gets only as many steps as the length
/// of a value calls for.
class PatternMatcher
{
public:
    PatternMatcher(const QString &pattern, const QString &flags);

    bool matches(const QString &text) const;

private:
    struct Attempt
    {
        qsizetype steps;
        QRegularExpression expression;
    };

    std::vector<Attempt> m_attempts; ///< The last has the most steps.
    mutable std::atomic<int> m_runaways = 0;
};

} // namespace steward
