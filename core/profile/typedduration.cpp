#include "core/profile/typedduration.h"

#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

#include <QRegularExpression>

namespace steward {

Reading readDuration(const QString &text)
{
    if (const Term iso = Term::literal(text.toUpper(), xsd::duration); isWellFormed(iso))
        return Reading::of(iso);

    static const QRegularExpression words(
        R"(\A(?:(?<Y>\d{1,9})\s*(?:years?|jaar|jaren|y)\b[\s,]*(?:and |en )?)?)"
        R"((?:(?<M>\d{1,9})\s*(?:months?|maand|maanden)\b[\s,]*(?:and |en )?)?)"
        R"((?:P?(?<W>\d{1,8})\s*(?:weeks?|weken|w)\b[\s,]*(?:and |en )?)?)"
        R"((?:(?<D>\d{1,9})\s*(?:days?|dag|dagen|d)\b[\s,]*(?:and |en )?)?)"
        R"((?:(?<h>\d{1,9})\s*(?:hours?|uur|uren|h)\b[\s,]*(?:and |en )?)?)"
        R"((?:(?<m>\d{1,9})\s*(?:minutes?|minuut|minuten|min)\b[\s,]*(?:and |en )?)?)"
        R"((?:(?<s>\d{1,9}(?:[.,]\d+)?)\s*(?:seconds?|seconden?|sec|s))?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = words.match(text);
    if (!match.hasMatch())
        return {};
    const auto part = [&](QStringView name) {
        return match.hasCaptured(name) ? match.captured(name) + name.front().toUpper() : QString();
    };
    const qint64 days = 7 * match.captured(u"W").toLongLong() + match.captured(u"D").toLongLong();
    const QString time = part(u"h") + part(u"m") + part(u"s").replace(u',', u'.');
    QString iso = u'P' + part(u"Y") + part(u"M");
    if (match.hasCaptured(u"W") || match.hasCaptured(u"D"))
        iso += QString::number(days) + u'D';
    return Reading::of(
        Term::literal(time.isEmpty() ? iso : QString(iso + u'T' + time), xsd::duration));
}

QString durationText(Term value)
{
    static const QRegularExpression iso(R"(\AP(?:(\d{1,9})Y)?(?:(\d{1,9})M)?(?:(\d{1,9})D)?)"
                                        R"((?:T(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9})S)?)?\z)");
    static constexpr const char *units[] = {
        QT_TRANSLATE_N_NOOP("Tr", "%n year(s)"),   QT_TRANSLATE_N_NOOP("Tr", "%n month(s)"),
        QT_TRANSLATE_N_NOOP("Tr", "%n day(s)"),    QT_TRANSLATE_N_NOOP("Tr", "%n hour(s)"),
        QT_TRANSLATE_N_NOOP("Tr", "%n minute(s)"), QT_TRANSLATE_N_NOOP("Tr", "%n second(s)"),
    };
    const QRegularExpressionMatch match = iso.match(value.text());
    QStringList parts;
    for (int unit = 0; unit < int(std::size(units)); ++unit) {
        if (match.hasCaptured(unit + 1))
            parts.append(Tr::tr(units[unit], nullptr, match.captured(unit + 1).toInt()));
    }
    return parts.isEmpty() ? value.text() : parts.join(u' ');
}

} // namespace steward
