#include "core/vocabulary/irirules.h"

#include <algorithm>

namespace steward {

QString IriRules::respelled(QString iri) const
{
    for (const Spelling &spelling : spellings)
        iri.replace(spelling.pattern, spelling.replacement);
    return iri;
}

bool IriRules::tolerates(const QString &iri) const
{
    return std::ranges::any_of(
        tolerated, [&](const QRegularExpression &source) { return source.match(iri).hasMatch(); });
}

QString IriRules::equivalentCode(const QString &iri) const
{
    for (const QRegularExpression &list : equivalents) {
        if (const QRegularExpressionMatch match = list.match(iri); match.hasMatch())
            return match.captured(1);
    }
    return {};
}

} // namespace steward
