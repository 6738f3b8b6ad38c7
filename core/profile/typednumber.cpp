#include "core/profile/typednumber.h"

#include "core/rdf/xsd.h"

#include <QRegularExpression>

#include <cmath>

namespace steward {
namespace {

constexpr QStringView sizePrefixes = u"kMGTP";

/// What `text` could mean, each with a point for its fraction and no other separator.
QStringList plainNumbers(const QString &text)
{
    static const QRegularExpression ungrouped(R"(\A[+-]?\d+(?:[.,]\d+)?\z)");
    static const QRegularExpression grouped(
        R"(\A([+-]?[1-9]\d{0,2}([., '\x{A0}\x{202F}])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?\z)");
    QStringList numbers;
    if (text.contains(ungrouped))
        numbers.append(QString(text).replace(u',', u'.'));
    if (const QRegularExpressionMatch match = grouped.match(text); match.hasMatch()) {
        const QString whole = match.captured(1).remove(match.captured(2));
        numbers.append(match.hasCaptured(3) ? whole + u'.' + match.captured(3) : whole);
    }
    return numbers;
}

/// Such as -1 where nothing negative fits, or a size too large to be a number.
Reading amongValid(QList<Term> candidates)
{
    candidates.removeIf([](Term number) { return !isWellFormed(number); });
    return Reading::among(candidates);
}

} // namespace

Reading readNumber(const QString &text, Term datatype)
{
    QList<Term> candidates;
    for (const QString &number : plainNumbers(text)) {
        if (!isIntegerType(datatype) || !number.contains(u'.'))
            candidates.append(Term::literal(number, datatype));
    }
    // XML Schema's own spelling, such as 1.234 or 5e-3, means what it says there.
    const Term asTyped = Term::literal(text, datatype);
    return isWellFormed(asTyped) ? Reading::of(asTyped) : amongValid(candidates);
}

Reading readByteSize(const QString &text, Term datatype)
{
    static const QRegularExpression size(R"(\A(\d[\d., ]*?)\s*(?:([kMGTP])(i?)B?|B|bytes?)?\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = size.match(text);
    if (!match.hasMatch())
        return {};
    const qsizetype power =
        match.hasCaptured(2) ? sizePrefixes.indexOf(match.captured(2), 0, Qt::CaseInsensitive) + 1
                             : 0;
    const double unit = std::pow(match.captured(3).isEmpty() ? 1000 : 1024, power);
    QList<Term> candidates;
    for (const QString &number : plainNumbers(match.captured(1))) {
        if (power > 0)
            candidates.append(
                Term::literal(QString::number(number.toDouble() * unit, 'f', 0), datatype));
        else if (!number.contains(u'.'))
            candidates.append(Term::literal(number, datatype));
    }
    return amongValid(candidates);
}

QString byteSizeText(Term value)
{
    bool isWhole = false;
    const quint64 bytes = value.text().toULongLong(&isWhole);
    quint64 unit = 1;
    qsizetype power = 0;
    while (power < sizePrefixes.size() && bytes / unit >= 1000) {
        unit *= 1000;
        ++power;
    }
    if (!isWhole || power == 0 || bytes % (unit / 100) != 0)
        return value.text();
    return QStringLiteral("%1 %2B").arg(double(bytes) / double(unit)).arg(sizePrefixes[power - 1]);
}

} // namespace steward
