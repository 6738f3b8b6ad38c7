#include "core/document/fieldchange.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/document/valueedits.h"
#include "core/document/wording.h"
#include "core/profile/typedaddress.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/shacl/subclasses.h"

namespace steward {
namespace {

/// Where the profile does not say what a field holds, the value that was there does.
Reading readAnyValue(const QString &text, const QString &language, Term model)
{
    const bool isLink = model ? model.isNode() : isSurelyAnAddress(text);
    if (const Term address = isLink ? readWebAddress(text) : Term())
        return Reading::of(address);
    const bool isTyped = model.isLiteral() && !model.hasLanguage() && language.isEmpty();
    return Reading::of(isTyped ? Term::literal(text, model.datatype())
                               : Term::tagged(text, language));
}

class FieldChanger
{
public:
    FieldChanger(const Records &records, const FieldChange &change)
        : m_records(records)
        , m_change(change)
        , m_unknown(Field::unknown(change.property))
    {}

    Result<> change(Term node)
    {
        const Field *known = m_records.fieldOf(node, m_change.property);
        const Field &field = known ? *known : m_unknown;
        QList<Triple> old = field.triplesOn(m_records.graph(), node);
        old.removeIf([this](const Triple &triple) {
            return m_change.language
                   && triple.object.language().compare(*m_change.language, Qt::CaseInsensitive)
                          != 0;
        });
        const Result<QList<Term>> values = valuesFor(field, old);
        if (!values)
            return values.error();

        Edit edit;
        for (const Triple &triple : std::as_const(old)) {
            if (m_change.mode != FieldChange::Mode::Add && !values->contains(triple.object))
                edit.append(replaceValue(m_records, field, triple, {}));
        }
        for (const Term value : *values) {
            if (std::ranges::count(old, value, &Triple::object) == 0)
                edit.append(replaceValue(m_records, field, {node, m_change.property, {}}, value));
        }
        result.count += edit.isEmpty() ? 0 : 1;
        result.edit.append(edit);
        return {};
    }

    ChangedRecords result;

private:
    Result<QList<Term>> valuesFor(const Field &field, const QList<Triple> &old)
    {
        QList<Term> values;
        for (const QString &text : textsFor(field)) {
            const Term model = old.value(std::min(values.size(), old.size() - 1)).object;
            const QString language = m_change.language.value_or(languageLike(field, model));
            const Reading reading = field.editor == Editor::Any && !text.trimmed().isEmpty()
                                        ? readAnyValue(text.trimmed(), language, model)
                                        : readTypedText(field, text, language);
            if (!reading.choices.isEmpty())
                return ambiguity(field, text, reading.choices);
            if (!reading.isUnderstood)
                notice(Tr::tr("%1: %2 It is kept as it was typed.")
                           .arg(field.label, wrongValueText(field, reading.value)));
            if (!reading.assumption.isEmpty())
                notice(field.label + ": " + reading.assumption);
            if (reading.value)
                values.append(reading.value);
        }
        return m_change.mode == FieldChange::Mode::Clear ? values : values + m_change.values;
    }

    QStringList textsFor(const Field &field) const
    {
        if (m_change.mode == FieldChange::Mode::Clear)
            return {};
        return field.editor == Editor::Keywords ? keywordsTypedIn(m_change.texts.join(u'\n'))
                                                : m_change.texts;
    }

    static QString languageLike(const Field &field, Term model)
    {
        if (model.isLiteral()
            && (model.hasLanguage() || !field.datatypes.contains(rdf::langString)
                || field.datatypes.contains(xsd::string)))
            return model.language();
        return field.isTagged ? assumedLanguageOf(field) : QString();
    }

    static Error ambiguity(const Field &field, const QString &text, const QList<Term> &choices)
    {
        QStringList meanings;
        for (const Term choice : choices.mid(0, 8))
            meanings.append(
                QStringLiteral("%1 (%2)").arg(choiceText(field, choice), choice.text()));
        return {Tr::tr("%1: '%2' can mean several things, so nothing was changed. Give one of: %3.")
                    .arg(field.label, shortened(text), meanings.join("; "))};
    }

    void notice(const QString &text)
    {
        if (!result.notices.contains(text))
            result.notices.append(text);
    }

    const Records &m_records;
    const FieldChange &m_change;
    const Field m_unknown;
};

} // namespace

Result<ChangedRecords> changeField(const Records &records, const QList<Term> &nodes,
                                   const FieldChange &change)
{
    FieldChanger changer(records, change);
    for (const Term node : nodes) {
        if (const Result<> changed = changer.change(node); !changed)
            return changed.error();
    }
    changer.result.edit = withOrphansRemoved(records, changer.result.edit);
    return changer.result;
}

QList<Term> nodesOfType(const Records &records, Term type)
{
    const Subclasses classes(records.graph(), records.profile().declaredSubclasses());
    const RecordClass *wanted = records.profile().classByIri(type);
    QList<Term> nodes = records.graph().subjects();
    nodes.removeIf([&](Term node) {
        const bool isUntyped = !records.graph().object(node, rdf::type);
        return !classes.isInstance(node, type)
               && !(wanted && isUntyped && records.classOf(node) == wanted);
    });
    return nodes;
}

} // namespace steward
