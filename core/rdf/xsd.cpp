#include "core/rdf/xsd.h"

#include "core/rdf/namespaces.h"

#include <QDate>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>
#include <limits>

namespace steward {
namespace {

enum class Family { Text, Boolean, Integer, Decimal, Floating, Calendar, Duration, Other };

struct Datatype
{
    Family family;
    QRegularExpression pattern;
    const char *lowest = nullptr;
    const char *highest = nullptr;
};

QHash<Term, Datatype> makeDatatypes()
{
    QHash<Term, Datatype> types;
    const auto add = [&](std::string_view name, Family family, const QString &pattern,
                         const char *lowest = nullptr, const char *highest = nullptr) {
        // XML Schema ignores spaces around these values, and so do catalogues.
        const QRegularExpression whole(R"(\A[ \t\r\n]*(?:)" + pattern + R"()[ \t\r\n]*\z)");
        types.insert(xsd::ns(name), {family, whole, lowest, highest});
    };
    const auto addInteger = [&](std::string_view name, const char *lowest, const char *highest) {
        add(name, Family::Integer, R"([+-]?\d+)", lowest, highest);
    };
    addInteger("integer", nullptr, nullptr);
    addInteger("nonNegativeInteger", "0", nullptr);
    addInteger("positiveInteger", "1", nullptr);
    addInteger("nonPositiveInteger", nullptr, "0");
    addInteger("negativeInteger", nullptr, "-1");
    addInteger("long", "-9223372036854775808", "9223372036854775807");
    addInteger("int", "-2147483648", "2147483647");
    addInteger("short", "-32768", "32767");
    addInteger("byte", "-128", "127");
    addInteger("unsignedLong", "0", "18446744073709551615");
    addInteger("unsignedInt", "0", "4294967295");
    addInteger("unsignedShort", "0", "65535");
    addInteger("unsignedByte", "0", "255");

    const QString decimal = R"([+-]?(?:\d+(?:\.\d*)?|\.\d+))";
    const QString floating = decimal + R"((?:[eE][+-]?\d+)?|-?INF|NaN)";
    add("decimal", Family::Decimal, decimal);
    add("float", Family::Floating, floating);
    add("double", Family::Floating, floating);
    add("boolean", Family::Boolean, "true|false|1|0");

    const QString year = R"((?<year>-?(?:[1-9]\d{4,8}|\d{4})))";
    const QString month = "(?<month>0[1-9]|1[0-2])";
    const QString day = R"((?<day>0[1-9]|[12]\d|3[01]))";
    const QString date = year + '-' + month + '-' + day;
    const QString time =
        R"((?<time>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?))";
    const QString zone = R"((?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00)))";
    add("dateTime", Family::Calendar, date + 'T' + time + zone + '?');
    add("dateTimeStamp", Family::Calendar, date + 'T' + time + zone);
    add("date", Family::Calendar, date + zone + '?');
    add("time", Family::Calendar, time + zone + '?');
    add("gYear", Family::Calendar, year + zone + '?');
    add("gYearMonth", Family::Calendar, year + '-' + month + zone + '?');
    add("gMonth", Family::Calendar, "--" + month + zone + '?');
    add("gMonthDay", Family::Calendar, "--" + month + '-' + day + zone + '?');
    add("gDay", Family::Calendar, "---" + day + zone + '?');

    const QString yearsAndMonths = R"((?:\d+Y)?(?:\d+M)?)";
    const QString daysAndTime = R"((?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?)";
    add("duration", Family::Duration, R"(-?P(?=[\dT]))" + yearsAndMonths + daysAndTime);
    add("yearMonthDuration", Family::Duration, R"(-?P(?=\d))" + yearsAndMonths);
    add("dayTimeDuration", Family::Duration, R"(-?P(?=[\dT]))" + daysAndTime);
    // As catalogues check it: sound escapes, one fragment, and brackets only around a host.
    const QString addressPart = R"((?:[^%#]|%[0-9A-Fa-f]{2})*+)";
    add("anyURI", Family::Other,
        R"((?![^/?#]*//[^/?#\]]*\[[^\]]*\z))" + addressPart + "(?:#" + addressPart + ")?");
    add("hexBinary", Family::Other, "(?:[0-9A-Fa-f]{2})*+");
    add("base64Binary", Family::Other,
        R"((?:(?:[A-Za-z0-9+/]\s*){4})*+(?:(?:[A-Za-z0-9+/]\s*){2}(?:[A-Za-z0-9+/]|=)\s*=)?)");
    add("language", Family::Other, "[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*+");
    return types;
}

const Datatype *knownDatatype(Term datatype)
{
    if (datatype == xsd::string || xsd::ns.nameOf(datatype).empty())
        return nullptr;
    static const QHash<Term, Datatype> types = makeDatatypes();
    const auto found = types.constFind(datatype);
    return found == types.cend() ? nullptr : &*found;
}

Family familyOf(Term datatype)
{
    if (datatype == xsd::string)
        return Family::Text;
    const Datatype *known = knownDatatype(datatype);
    return known ? known->family : Family::Other;
}

/// Compares decimal numbers digit by digit, since they may not fit any machine type.
std::strong_ordering compareDecimals(const QString &left, const QString &right)
{
    const auto split = [](const QString &number) {
        QString whole = number.section('.', 0, 0).remove('+').remove('-');
        QString fraction = number.section('.', 1);
        while (whole.startsWith('0'))
            whole.remove(0, 1);
        while (fraction.endsWith('0'))
            fraction.chop(1);
        const int sign = whole.isEmpty() && fraction.isEmpty() ? 0
                         : number.startsWith('-')              ? -1
                                                               : 1;
        return std::tuple(sign, whole.size(), (whole + fraction).toStdString());
    };
    const auto leftParts = split(left);
    const auto rightParts = split(right);
    const bool bothNegative = std::get<0>(leftParts) < 0 && std::get<0>(rightParts) < 0;
    return bothNegative ? rightParts <=> leftParts : leftParts <=> rightParts;
}

/// A decimal that meets a float is rounded to one.
double floatingValue(Term literal, Term otherType)
{
    const QString text = literal.text().trimmed(); // Qt reads INF and NaN too
    const bool isSingle = literal.datatype() == xsd::floatType
                          || (otherType == xsd::floatType && literal.datatype() != xsd::doubleType);
    return isSingle ? text.toFloat() : text.toDouble();
}

QDate dateOf(const QRegularExpressionMatch &match)
{
    const auto part = [&](QStringView name, int fallback) {
        return match.hasCaptured(name) ? match.capturedView(name).toInt() : fallback;
    };
    const int year = part(u"year", 2000);
    return {year > 0 ? year : year - 1, part(u"month", 1), part(u"day", 1)}; // Qt has no year 0
}

struct Moment
{
    qint64 seconds;
    double fraction;
    bool hasZone;
};

Moment momentOf(Term literal)
{
    const QRegularExpressionMatch match =
        knownDatatype(literal.datatype())->pattern.match(literal.text());
    const QString time = match.captured(u"time");
    const QString zone = match.captured(u"zone");
    const int offset = zone.mid(1, 2).toInt() * 3600 + zone.mid(4, 2).toInt() * 60;
    const qint64 seconds = dateOf(match).toJulianDay() * 86400 + time.left(2).toInt() * 3600
                           + time.mid(3, 2).toInt() * 60 + time.mid(6, 2).toInt();
    return {seconds + (zone.startsWith('-') ? offset : -offset), time.mid(8).toDouble(),
            !zone.isEmpty()};
}

std::partial_ordering compareMoments(const Moment &left, const Moment &right)
{
    // A time without a zone may be anywhere within 14 hours of UTC.
    if (left.hasZone != right.hasZone && std::abs(left.seconds - right.seconds) <= 14 * 3600)
        return std::partial_ordering::unordered;
    return std::pair(left.seconds, left.fraction) <=> std::pair(right.seconds, right.fraction);
}

/// Months and seconds, which do not convert into each other.
std::pair<double, double> lengthOf(Term duration)
{
    static const QRegularExpression parts(
        R"(P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?)");
    const QRegularExpressionMatch match = parts.match(duration.text());
    const double sign = duration.text().contains(u'-') ? -1 : 1;
    const auto part = [&](int group) { return sign * match.captured(group).toDouble(); };
    return {part(1) * 12 + part(2), ((part(3) * 24 + part(4)) * 60 + part(5)) * 60 + part(6)};
}

std::partial_ordering compareDurations(Term left, Term right)
{
    const auto [leftMonths, leftSeconds] = lengthOf(left);
    const auto [rightMonths, rightSeconds] = lengthOf(right);
    // A month has 28 to 31 days; the order must hold for both.
    const double months = leftMonths - rightMonths;
    const double seconds = leftSeconds - rightSeconds;
    const std::partial_ordering order = months * 28 * 86400 + seconds <=> 0.0;
    return order == (months * 31 * 86400 + seconds <=> 0.0) ? order
                                                            : std::partial_ordering::unordered;
}

bool isBalancedXml(const QString &text)
{
    QXmlStreamReader reader("<r>" + text + "</r>");
    while (!reader.atEnd())
        reader.readNext();
    return !reader.hasError();
}

} // namespace

bool isWellFormed(Term literal)
{
    if (literal.datatype() == rdf::langString)
        return literal.hasLanguage();
    const std::string_view digits = literal.utf8();
    const auto isFigure = [](char byte) { return byte >= '0' && byte <= '9'; };
    // Most numbers in a catalogue are plain counts, which need no pattern and no bounds.
    static const Term count = xsd::ns("nonNegativeInteger");
    if (literal.datatype() == count && !digits.empty() && std::ranges::all_of(digits, isFigure))
        return true;
    if (literal.datatype() == rdf::xmlLiteral)
        return isBalancedXml(literal.text());
    const Datatype *type = knownDatatype(literal.datatype());
    if (!type)
        return true;
    const QString text = literal.text();
    const QRegularExpressionMatch match = type->pattern.match(text);
    if (!match.hasMatch())
        return false;
    if (type->family == Family::Calendar)
        return dateOf(match).isValid();
    return (!type->lowest || std::is_gteq(compareDecimals(text.trimmed(), type->lowest)))
           && (!type->highest || std::is_lteq(compareDecimals(text.trimmed(), type->highest)));
}

bool isIntegerType(Term datatype)
{
    return familyOf(datatype) == Family::Integer;
}

bool isFractionType(Term datatype)
{
    return familyOf(datatype) == Family::Decimal || familyOf(datatype) == Family::Floating;
}

bool isCalendarType(Term datatype)
{
    return datatype == xsd::date || datatype == xsd::dateTime || datatype == xsd::dateTimeStamp
           || datatype == xsd::gYear || datatype == xsd::gYearMonth;
}

std::partial_ordering compareValues(Term left, Term right)
{
    constexpr auto unordered = std::partial_ordering::unordered;
    if (!left.isLiteral() || !right.isLiteral() || !isWellFormed(left) || !isWellFormed(right))
        return unordered;
    const auto isNumber = [](Term type) { return isIntegerType(type) || isFractionType(type); };
    const auto baseOf = [](Term type) { return type == xsd::dateTimeStamp ? xsd::dateTime : type; };
    const Term type = baseOf(left.datatype());
    const Term otherType = baseOf(right.datatype());

    if (isNumber(type) && isNumber(otherType)) {
        if (familyOf(type) == Family::Floating || familyOf(otherType) == Family::Floating)
            return floatingValue(left, otherType) <=> floatingValue(right, type);
        return compareDecimals(left.text().trimmed(), right.text().trimmed());
    }
    if (familyOf(type) == Family::Duration && familyOf(otherType) == Family::Duration)
        return compareDurations(left, right);
    if (type != otherType)
        return unordered;
    switch (familyOf(type)) {
    case Family::Text:
        return left.utf8() <=> right.utf8();
    case Family::Boolean: {
        const auto isTrue = [](Term value) {
            return value.utf8().find_first_of("t1") != std::string_view::npos;
        };
        return int(isTrue(left)) <=> int(isTrue(right));
    }
    case Family::Calendar:
        return compareMoments(momentOf(left), momentOf(right));
    default:
        return left == right ? std::partial_ordering::equivalent : unordered;
    }
}

} // namespace steward
