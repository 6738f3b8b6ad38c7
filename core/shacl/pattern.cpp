#include "core/shacl/pattern.h"

namespace steward {

QRegularExpression compilePattern(const QString &pattern, const QString &flags)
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
    return QRegularExpression("(*LIMIT_MATCH=2000000)(*ANY)" + body, options);
}

} // namespace steward
