#include "core/repair/fixes/valuefixes.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/document/slips.h"
#include "core/profile/typedaddress.h"
#include "core/profile/typedtext.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

namespace steward {
namespace {

class ValueFixer
{
public:
    ValueFixer(const Records &records, const Field &field, const Triple &triple)
        : m_records(records)
        , m_field(field)
        , m_triple(triple)
        , m_value(triple.object)
        , m_text(m_value.text().trimmed())
    {}

    QList<Fix> run() const
    {
        if (m_value.isBlank())
            return {};
        if (m_value.isLiteral() && m_text.isEmpty())
            return {{Tr::tr("Remove the empty value"), {.removed = {m_triple}}, true}};
        if (m_value.isLiteral() && m_text != m_value.text())
            return {{Tr::tr("Remove the spaces around '%1'").arg(shortened(m_text)),
                     replacedBy({withText(m_text)}), true}};
        for (const auto remedy :
             {&ValueFixer::split, &ValueFixer::completeAddress, &ValueFixer::reread}) {
            if (QList<Fix> fixes = (this->*remedy)(); !fixes.isEmpty())
                return fixes;
        }
        return {};
    }

private:
    Term withText(const QString &text) const
    {
        return m_value.hasLanguage() ? Term::tagged(text, m_value.language())
                                     : Term::literal(text, m_value.datatype());
    }

    Edit replacedBy(const QList<Term> &values) const
    {
        Edit edit{.removed = {m_triple}};
        for (const Term value : values)
            edit.added.append({m_triple.subject, m_triple.predicate, value});
        return edit;
    }

    /// What the file says about an address must not be cut off from it.
    Edit changedTo(Term value) const
    {
        if (!m_value.isIri() || !value.isIri() || m_records.graph().outgoing(m_value).empty())
            return replacedBy({value});
        Edit edit = replacedBy({value});
        edit.append(replacedEverywhere(m_records.graph(), m_value, value));
        return edit;
    }

    Fix changeTo(Term value, bool isSafe, const QString &assumption = {}) const
    {
        const QString from = shortened(m_text);
        const QString to = shortened(
            value.isIri() && !m_field.conceptOf(value) ? value.text() : choiceText(m_field, value),
            100);
        QString description = Tr::tr("Change '%1' to '%2'").arg(from, to);
        if (m_field.conceptOf(value))
            description = Tr::tr("Change '%1' to the list's '%2'").arg(from, to);
        else if (value.utf8() == m_value.utf8())
            description = value.isIri() ? Tr::tr("Store '%1' as a link").arg(from)
                                        : Tr::tr("Store '%1' as %2").arg(from, kindText(value));
        return {assumption.isEmpty() ? description : Tr::tr("%1. %2").arg(description, assumption),
                changedTo(value), isSafe};
    }

    static QString kindText(Term value)
    {
        const Term type = value.datatype();
        if (value.hasLanguage())
            return Tr::tr("text in the language '%1'").arg(value.language());
        if (type == xsd::string)
            return Tr::tr("plain text");
        if (isIntegerType(type) || isFractionType(type))
            return Tr::tr("a number");
        return type == xsd::gYear     ? Tr::tr("a year")
               : isCalendarType(type) ? Tr::tr("a date")
                                      : compactName(type);
    }

    QList<Fix> completeAddress() const
    {
        if (const Term expanded = expandedPrefixedName(m_records, m_value))
            return {changeTo(expanded, true)};
        static const QRegularExpression outerSpace(R"(\A(?:\s|%20)+|(?:\s|%20)+\z)");
        const QString text = QString(m_text).remove(outerSpace);
        if (!m_value.isIri() || holdsSeveralAddresses(text) || !m_field.datatypes.isEmpty()
            || m_field.isText())
            return {};
        if (isAbsoluteIri(text.toStdString()))
            return encodedIri(text) == m_value.text()
                       ? QList<Fix>()
                       : QList{changeTo(Term::iri(encodedIri(text)), true)};
        if (const QString address = readEmailAddress(text); !address.isEmpty())
            return {changeTo(Term::iri(QString("mailto:" + address)), true)};
        const Term address = isSurelyAnAddress(text) ? readWebAddress(text) : Term();
        return address ? QList{changeTo(address, true)} : QList<Fix>();
    }

    QList<Fix> split() const
    {
        static const QRegularExpression gap(R"((?:[\s,;|]|%20|%7C)+)");
        const bool holdsAddresses =
            m_field.editor == Editor::Email || m_field.editor == Editor::Url;
        QStringList parts =
            m_field.editor == Editor::Keywords ? keywordsListedIn(m_text) : QStringList();
        if (holdsAddresses && !readTypedText(m_field, m_text).isUnderstood
            && (m_value.isLiteral() || isAbsoluteIri(m_value.utf8())))
            parts = m_text.split(gap, Qt::SkipEmptyParts);
        QList<Term> values;
        for (const QString &part : std::as_const(parts)) {
            const Reading reading = readTypedText(m_field, part, m_value.language());
            if (!reading.isUnderstood)
                return {};
            values.append(reading.value);
        }
        if (values.size() < 2)
            return {};
        if (m_field.max != 1)
            return {{Tr::tr("Split into: %1").arg(shortened(parts.join(" | "), 100)),
                     replacedBy(values)}};
        QList<Fix> choices;
        for (const Term value : std::as_const(values))
            choices.append(
                {Tr::tr("Keep only '%1'").arg(displayText(m_field, value)), replacedBy({value})});
        return choices;
    }

    Reading reading() const
    {
        // A sound number means what XML Schema says: 1.200 is not twelve hundred there.
        static const QRegularExpression zeroFraction(R"(\.0*\z)");
        if (isFractionType(m_value.datatype()) && isWellFormed(m_value)
            && isIntegerType(m_field.datatypes.value(0))) {
            const Term whole =
                Term::literal(QString(m_text).remove(zeroFraction), m_field.datatypes.first());
            return isWellFormed(whole) ? Reading::of(whole) : Reading();
        }
        if (m_field.editor == Editor::Choice && m_value.isIri() && !m_field.conceptOf(m_value))
            return listedReading();
        return readTypedText(m_field, m_text,
                             m_field.allowsLanguage() ? m_value.language() : QString());
    }

    /// For an address that is in none of the field's lists: one from an equivalent list, or one
    /// in the list's own namespace with another code, such as DUT for NLD.
    Reading listedReading() const
    {
        const QString code = localName(m_value);
        for (const auto &list : m_field.offered() + m_field.vocabularies) {
            QList<const Concept *> named = list->named(m_text);
            if (named.isEmpty()) {
                named = list->named(code);
                const QString start = m_text.chopped(code.size()).section(u':', 1);
                named.removeIf([&](const Concept *choice) {
                    return choice->iri.text().section(u':', 1) != start + choice->code;
                });
            }
            QList<Term> values;
            for (const Concept *choice : std::as_const(named))
                values.append(valueOf(m_field, *choice));
            if (!values.isEmpty())
                return Reading::among(values);
        }
        return {};
    }

    QList<Fix> reread() const
    {
        if (m_field.editor == Editor::Any)
            return {};
        static const QRegularExpression afterName(R"(\A[^<>@]+<([^<>]+)>\z)");
        if (const QRegularExpressionMatch named = afterName.match(m_text);
            named.hasMatch() && m_field.editor == Editor::Email) {
            const Reading bare = readTypedText(m_field, named.captured(1));
            return bare.isUnderstood ? QList{changeTo(bare.value, false)} : QList<Fix>();
        }
        const Reading read = reading();
        QList<Fix> choices;
        for (const Term choice : read.choices)
            choices.append(changeTo(choice, false));
        const bool needsLanguage = m_field.isText() && m_field.datatypes == QList{rdf::langString}
                                   && !m_value.hasLanguage();
        for (const QString &language :
             needsLanguage
                 ? (m_field.languages.isEmpty() ? QStringList{"en", "nl"} : m_field.languages)
                 : QStringList())
            choices.append(changeTo(Term::tagged(m_text, language), false));
        const bool isListed = !m_field.closedList || m_field.closedList->find(read.value);
        if (!choices.isEmpty() || !read.isUnderstood || read.value == m_value
            || !m_field.accepts(read.value) || !isListed)
            return choices;

        const bool losesLanguage =
            m_field.isText() && m_value.hasLanguage() && !read.value.hasLanguage();
        const bool losesDescription =
            !read.value.isIri() && !m_records.graph().outgoing(m_value).empty()
            && m_records.graph().referenceCount(m_value) == 1 && m_value != m_triple.subject;
        const bool takesAddress = m_field.editor != Editor::Email && !m_field.isText()
                                  && !m_field.conceptOf(read.value)
                                  && (read.value.isIri() || read.value.datatype() == xsd::anyURI);
        const bool isDoubtfulAddress =
            takesAddress
            && (m_text.contains(u' ')
                || (!isSurelyAnAddress(m_text)
                    && !expandedPrefixedName(m_records, Term::iri(m_text))));
        // "1.500" may be a fraction of some unit, and "Mb" may be megabits.
        static const QRegularExpression doubtfulNumber(R"(\A\d{1,3}\.\d{3}\z|[kKMGT]b\z)");
        const bool isDoubtfulNumber =
            read.value.utf8() != m_value.utf8() && m_text.contains(doubtfulNumber)
            && (m_field.editor == Editor::Integer || m_field.editor == Editor::ByteSize);
        if (isDoubtfulAddress || isDoubtfulNumber || !namesBeyondDoubt(m_field, m_text, read.value))
            return {changeTo(read.value, false)};
        return {changeTo(read.value, !losesLanguage && !losesDescription, read.assumption)};
    }

    const Records &m_records;
    const Field &m_field;
    const Triple m_triple;
    const Term m_value;
    const QString m_text;
};

} // namespace

QList<Fix> valueFixes(const Records &records, const Field &field, const Triple &triple)
{
    return ValueFixer(records, field, triple).run();
}

} // namespace steward
