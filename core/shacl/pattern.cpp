#include "core/shacl/pattern.h"

#include <QHash>

#include <algorithm>

namespace steward {
namespace {

constexpr qsizetype mostMatchSteps = 2'000'000;
constexpr qsizetype stepsPerCharacter = 16;
constexpr int toleratedRunaways = 20;

QRegularExpression compileWithin(qsizetype steps, const QString &pattern, const QString &flags)
{
    static const QHash<QChar, QRegularExpression::PatternOption> known{
        {u'i', QRegularExpression::CaseInsensitiveOption},
        {u's', QRegularExpression::DotMatchesEverythingOption},
        {u'm', QRegularExpression::MultilineOption},
        {u'x', QRegularExpression::ExtendedPatternSyntaxOption},
        {u'q', QRegularExpression::NoPatternOption},
    };
    QRegularExpression::PatternOptions options;
    for (const QChar flag : flags) {
        if (!known.contains(flag))
            return QRegularExpression(QStringLiteral("("));
        options |= known.value(flag);
    }
    // ANY: as in the Java that catalogues run, a dot matches no kind of line end.
    const QString body = flags.contains(u'q') ? QRegularExpression::escape(pattern) : pattern;
    return QRegularExpression(QStringLiteral("(*LIMIT_MATCH=%1)(*ANY)").arg(steps) + body, options);
}

} // namespace

QRegularExpression compilePattern(const QString &pattern, const QString &flags)
{
    return compileWithin(mostMatchSteps, pattern, flags);
}

PatternMatcher::PatternMatcher(const QString &pattern, const QString &flags)
{
    for (const qsizetype steps : {mostMatchSteps / 400, mostMatchSteps / 20, mostMatchSteps})
        m_attempts.push_back({steps, compileWithin(steps, pattern, flags)});
}

bool PatternMatcher::matches(const QString &text) const
{
    const bool isTrusted = m_runaways < toleratedRunaways;
    const auto attempt = std::ranges::lower_bound(
        m_attempts,
        isTrusted ? mostMatchSteps : std::min(mostMatchSteps, text.size() * stepsPerCharacter), {},
        &Attempt::steps);
    const QRegularExpressionMatch match = attempt->expression.match(text);
    if (isTrusted && !match.isValid())
        ++m_runaways;
    return match.hasMatch();
}

} // namespace steward
