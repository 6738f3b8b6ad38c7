#include "core/profile/typedtext.h"

#include "core/base/tr.h"
#include "core/profile/geometry.h"
#include "core/profile/typedaddress.h"
#include "core/profile/typeddate.h"
#include "core/profile/typedduration.h"
#include "core/profile/typednumber.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

#include <QRegularExpression>

namespace steward {
namespace {

/// Some profiles want an address as a literal.
Term asAddressOf(const Field &field, Term iri)
{
    return field.datatypes.isEmpty() || !iri.isIri()
               ? iri
               : Term::literal(iri.utf8(), field.datatypes.first());
}

Reading readAddress(const Field &field, const QString &text)
{
    const Term iri = readWebAddress(text);
    return iri ? Reading::of(asAddressOf(field, iri)) : Reading();
}

Reading readEmail(const Field &field, const QString &text)
{
    const QString address = readEmailAddress(text);
    if (address.isEmpty())
        return {};
    const Term bare = Term::literal(address);
    if (field.datatypes.value(0) == xsd::string && field.accepts(bare))
        return Reading::of(bare);
    return Reading::of(asAddressOf(field, Term::iri(QString("mailto:" + address))));
}

Reading readChoice(const Field &field, const QString &text)
{
    const Term address = text.contains(u"://") ? readWebAddress(text) : Term();
    // An address that a list knows stays as it is spelled, unless only one spelling is accepted.
    if (const Concept *known = address ? field.conceptOf(address) : nullptr) {
        const bool needsListSpelling = field.closedList && field.closedList->find(known->iri);
        return Reading::of(asAddressOf(field, needsListSpelling ? known->iri : address));
    }
    for (const auto &vocabulary : field.offered()) {
        QList<Term> candidates;
        for (const Concept *choice : vocabulary->named(text))
            candidates.append(valueOf(field, *choice));
        if (!candidates.isEmpty())
            return Reading::among(candidates);
    }
    // Without a scheme, "data.csv" is more likely a name than a host.
    return text.contains(u':') || text.startsWith(u"www.") ? readAddress(field, text) : Reading();
}

Reading readBoolean(const QString &text)
{
    const QString word = text.toLower();
    if (QStringList{"yes", "ja", "true", "waar", "1"}.contains(word))
        return Reading::of(Term::literal("true", xsd::boolean));
    if (QStringList{"no", "nee", "false", "onwaar", "0"}.contains(word))
        return Reading::of(Term::literal("false", xsd::boolean));
    return {};
}

Reading readText(const Field &field, const QString &text, const QString &language)
{
    const Term datatype = field.datatypes.value(0, xsd::string);
    if ((field.allowsLanguage() && !language.isEmpty()) || datatype == rdf::langString
        || datatype == xsd::string)
        return Reading::of(Term::tagged(text, language));
    const Term value = Term::literal(datatype == xsd::hexBinary ? text.toLower() : text, datatype);
    return isWellFormed(value) ? Reading::of(value) : Reading();
}

Reading interpret(const Field &field, const QString &text, const QString &language)
{
    switch (field.editor) {
    case Editor::Url:
    case Editor::Link:
    case Editor::Nested:
        return readAddress(field, text);
    case Editor::Email:
        return readEmail(field, text);
    case Editor::Choice:
        return readChoice(field, text);
    case Editor::Integer:
    case Editor::Decimal:
        return readNumber(text, field.datatypes.first());
    case Editor::ByteSize:
        return readByteSize(text, field.datatypes.first());
    case Editor::Boolean:
        return readBoolean(text);
    case Editor::Date:
    case Editor::DateTime:
        return readDate(field, text);
    case Editor::Duration:
        return readDuration(text);
    case Editor::Geometry:
        return readGeometry(text, field.datatypes.first());
    default:
        return readText(field, text, language);
    }
}

} // namespace

Reading readTypedText(const Field &field, const QString &text, const QString &language)
{
    const QString trimmed = text.trimmed();
    if (trimmed.isEmpty())
        return {.isUnderstood = true};
    Reading reading = interpret(field, trimmed, language);
    // Such as an address with a stray % where the field holds an xsd:anyURI.
    if (reading.value.isLiteral() && !isWellFormed(reading.value))
        reading = {};
    if (!reading.isUnderstood)
        reading.value = Term::literal(trimmed);
    return reading;
}

QStringList keywordsTypedIn(const QString &text)
{
    static const QRegularExpression separators(QStringLiteral("[;\r\n]"));
    return text.split(separators, Qt::SkipEmptyParts);
}

Term valueOf(const Field &field, const Concept &choice)
{
    return field.closedList ? choice.iri : asAddressOf(field, choice.iri);
}

bool namesBeyondDoubt(const Field &field, const QString &text, Term value)
{
    constexpr qsizetype longList = 1000;
    if (QStringList{"na", "n/a", "nan", "tbd", "all", "nil", "null", "nvt"}.contains(
            text, Qt::CaseInsensitive))
        return false;
    const Concept *choice = field.conceptOf(value);
    const auto isInLongList = [&](const auto &list) {
        return list->find(choice->iri) && list->concepts().size() > longList;
    };
    // A code of two letters is given to well-known languages only.
    return !choice || choice->common || text.contains(u'/')
           || std::ranges::none_of(field.vocabularies, isInLongList)
           || std::ranges::any_of(choice->otherNames,
                                  [](const QString &name) { return name.size() == 2; });
}

QString displayText(const Field &field, Term value)
{
    if (const Concept *choice = field.conceptOf(value))
        return choice->label();
    if (field.editor == Editor::Email && value.isIri() && value.utf8().starts_with("mailto:"))
        return value.text().mid(7);
    if (field.editor == Editor::Any || !value.isLiteral() || !isWellFormed(value))
        return value.text();
    if (field.editor == Editor::ByteSize && suitsField(field, value))
        return byteSizeText(value);
    if (value.datatype() == xsd::duration)
        return durationText(value);
    if (value.datatype() == xsd::dateTime)
        return dateTimeText(value);
    if (value.datatype() == xsd::boolean)
        return value.utf8() == "true" || value.utf8() == "1" ? Tr::tr("Yes") : Tr::tr("No");
    return value.text();
}

QString choiceText(const Field &field, Term value)
{
    return isCalendarType(value.datatype()) ? spelledOutDate(value) : displayText(field, value);
}

bool suitsField(const Field &field, Term value)
{
    const Term datatype = value.datatype();
    const bool wantsLiteral = !field.datatypes.isEmpty();
    if (value.isLiteral() && !isWellFormed(value))
        return false;
    switch (field.editor) {
    case Editor::Text:
    case Editor::LongText:
    case Editor::Keywords:
    case Editor::Any:
        return true;
    case Editor::Geometry:
        return !isMeantAsWkt(value) || wktProblem(value.text()).isEmpty();
    case Editor::Url:
    case Editor::Link:
    case Editor::Nested:
    case Editor::Choice:
        return value.isNode() || wantsLiteral || field.conceptOf(value);
    case Editor::Email:
        return value.isBlank()
               || (!readEmailAddress(value.text()).isEmpty()
                   && (wantsLiteral || (value.isIri() && value.utf8().starts_with("mailto:"))));
    case Editor::Integer:
    case Editor::Decimal:
    case Editor::ByteSize:
        return isIntegerType(datatype) || isFractionType(datatype);
    case Editor::Date:
    case Editor::DateTime:
        return isCalendarType(datatype);
    case Editor::Boolean:
    case Editor::Duration:
        return field.datatypes.contains(datatype);
    }
    return true;
}

} // namespace steward
