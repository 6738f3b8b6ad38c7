#include "core/profile/typeddate.h"

#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

#include <QLocale>

namespace steward {
namespace {

/// A day, or with zeros a month or a year.
struct CalendarDay
{
    int year = 0;
    int month = 0;
    int day = 0;

    QDate date() const { return {year, month, day}; }
};

struct TimeOfDay
{
    QString time; ///< hh:mm:ss, with any fraction
    QString zone;
};

int monthNamed(const QString &name)
{
    for (const QLocale::Language language : {QLocale::English, QLocale::Dutch}) {
        const QLocale locale(language);
        for (int month = 1; month <= 12; ++month) {
            if (locale.monthName(month).startsWith(name, Qt::CaseInsensitive)
                || locale.monthName(month, QLocale::ShortFormat)
                       .startsWith(name, Qt::CaseInsensitive))
                return month;
        }
    }
    return -1;
}

/// Cuts the time and zone off the end of `text`.
TimeOfDay takeTime(QString &text)
{
    static const QRegularExpression timeAndZone(
        R"((?:(?:T|,?\s+)(\d{1,2})(:\d\d)(:\d\d(?:[.,]\d+)?)?\s*(am|pm)?|(?<=\d{4}-\d\d-\d\d)))"
        R"(\s*(?:(Z|UTC|GMT|CES?T)|([+-]\d\d):?(\d\d)?)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = timeAndZone.match(text);
    if (!match.hasMatch())
        return {};
    const auto partOr = [&](int group, const char *fallback) {
        return match.hasCaptured(group) ? match.captured(group) : QString(fallback);
    };
    TimeOfDay result;
    if (match.hasCaptured(1)) {
        int hour = match.captured(1).toInt();
        if (match.hasCaptured(4) && hour <= 12)
            hour = hour % 12 + (match.captured(4).toLower() == u"pm" ? 12 : 0);
        result.time = QString::asprintf("%02d", hour) + match.captured(2)
                      + partOr(3, ":00").replace(u',', u'.');
    }
    if (match.hasCaptured(5))
        result.zone = QHash<QString, QString>{{"CET", "+01:00"}, {"CEST", "+02:00"}}.value(
            match.captured(5).toUpper(), "Z");
    else if (match.hasCaptured(6))
        result.zone = match.captured(6) + u':' + partOr(7, "00");
    text.truncate(match.capturedStart());
    return result;
}

QList<CalendarDay> daysMeantBy(const QString &text)
{
    static const QRegularExpression yearFirst(
        R"(\A(\d{4})(?:([-/.])(\d{1,2})(?:\2(\d{1,2}))?)?\z)");
    static const QRegularExpression yearLast(R"(\A(?:(\d{1,2})[-/. ])?(\d{1,2})[-/. ](\d{4})\z)");
    static const QRegularExpression named(
        R"(\A(?:(\d{1,2})(?:st|nd|rd|th)?[-/. ]+)?(\p{L}{3,})[-/. ]+(?:(?(1)(?!))(\d{1,2})(?:st|nd|rd|th)?,? +)?(\d{4})\z)");

    static const QRegularExpression compact(R"(\A((?:19|20)\d\d)(\d\d)(\d\d)\z)");

    QRegularExpressionMatch match;
    const auto number = [&match](int group) {
        // A day or month of 0 is wrong, which differs from being absent.
        return match.hasCaptured(group) && match.captured(group).toInt() == 0
                   ? -1
                   : match.captured(group).toInt();
    };
    QList<CalendarDay> days;
    if (match = yearFirst.match(text); match.hasMatch()) {
        days.append({number(1), number(3), number(4)});
    } else if (match = compact.match(text); match.hasMatch()) {
        days.append({number(1), number(2), number(3)});
    } else if (match = yearLast.match(text); match.hasMatch()) {
        days.append({number(3), number(2), number(1)});
        if (match.hasCaptured(1) && number(1) != number(2))
            days.append({number(3), number(1), number(2)});
    } else if (match = named.match(text); match.hasMatch()) {
        days.append({number(4), monthNamed(match.captured(2)), number(1) + number(3)});
    }
    days.removeIf([](const CalendarDay &each) {
        return each.year < 0
               || !QDate::isValid(each.year, each.month ? each.month : 1, each.day ? each.day : 1);
    });
    return days;
}

Reading readDay(const Field &field, QDate day, const TimeOfDay &time)
{
    const QString date = day.toString(Qt::ISODate);
    const Term dateTimeType =
        field.datatypes.contains(xsd::dateTimeStamp) ? xsd::dateTimeStamp : xsd::dateTime;
    const bool allowsTime = field.datatypes.contains(dateTimeType);
    if (field.datatypes.contains(xsd::date) && (time.time.isEmpty() || !allowsTime)) {
        const Term value =
            Term::literal(QString(date + (time.time.isEmpty() ? time.zone : QString())), xsd::date);
        // Dropping a time of day loses something, so the steward must choose it.
        const bool losesTime = !time.time.isEmpty() && time.time != u"00:00:00";
        return losesTime ? Reading{.choices = {value}} : Reading::of(value);
    }
    if (!allowsTime)
        return {};

    const QString local =
        date + u'T' + (time.time.isEmpty() ? QStringLiteral("00:00:00") : time.time);
    Reading reading = Reading::of(Term::literal(QString(local + time.zone), dateTimeType));
    const bool addsZone =
        time.zone.isEmpty() && (time.time.isEmpty() || !field.accepts(reading.value));
    if (addsZone)
        reading.value = Term::literal(QString(local + u'Z'), dateTimeType);
    if (time.time.isEmpty())
        reading.assumption = addsZone ? Tr::tr("The time is taken to be midnight, UTC.")
                                      : Tr::tr("The time is taken to be midnight.");
    else if (addsZone)
        reading.assumption = Tr::tr("The time zone is taken to be UTC.");
    return isWellFormed(reading.value) ? reading : Reading();
}

Reading readYearOrMonth(const Field &field, const CalendarDay &period)
{
    const QDate first(period.year, std::max(period.month, 1), 1);
    const Term datatype = period.month == 0 ? xsd::gYear : xsd::gYearMonth;
    if (field.datatypes.contains(datatype))
        return Reading::of(
            Term::literal(first.toString(period.month == 0 ? u"yyyy" : u"yyyy-MM"), datatype));
    const QDate last = first.addMonths(period.month == 0 ? 12 : 1).addDays(-1);
    QList<Term> ends{readDay(field, first, {}).value, readDay(field, last, {}).value};
    ends.removeAll(Term());
    return {.choices = ends};
}

} // namespace

Reading readDate(const Field &field, const QString &text)
{
    QString dayText = text;
    const TimeOfDay time = takeTime(dayText);
    const QList<CalendarDay> days = daysMeantBy(dayText.simplified());
    if (days.isEmpty())
        return {};
    if (days.first().day == 0)
        return time.time.isEmpty() ? readYearOrMonth(field, days.first()) : Reading();
    if (days.size() == 1)
        return readDay(field, days.first().date(), time);

    Reading ambiguous;
    for (const CalendarDay &day : days) {
        const Reading one = readDay(field, day.date(), time);
        ambiguous.choices += one.value ? QList{one.value} : one.choices;
    }
    return ambiguous;
}

QString dateTimeText(Term value)
{
    static const QRegularExpression offset(R"(([+-]\d\d:\d\d)\z)");
    return value.text()
        .replace(u'T', u' ')
        .replace(u'Z', QLatin1String(" UTC"))
        .replace(offset, QStringLiteral(" \\1"));
}

QString spelledOutDate(Term value)
{
    const QDate day = dayOf(value);
    return day.isValid() ? QLocale().toString(day, u"d MMMM yyyy") : value.text();
}

QDate dayOf(Term value)
{
    return value.isLiteral() ? QDate::fromString(value.text().left(10), Qt::ISODate) : QDate();
}

QString textWithDay(Term value, QDate day)
{
    const bool keepsRest =
        dayOf(value).isValid() && isCalendarType(value.datatype()) && isWellFormed(value);
    return day.toString(Qt::ISODate) + (keepsRest ? value.text().mid(10) : QString());
}

} // namespace steward
