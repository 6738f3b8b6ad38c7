#include "core/repair/fixes/fix.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/document/recordedits.h"
#include "core/document/slips.h"
#include "core/document/valueedits.h"
#include "core/profile/typedaddress.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/repair/fixes/termfixes.h"
#include "core/repair/fixes/valuefixes.h"

namespace steward {
namespace {

constexpr qsizetype mostChoices = 20;

QList<Fix> keepOne(const Records &records, const Field &field, const Finding &finding)
{
    const Graph::Terms values = records.graph().objects(finding.focus, finding.property);
    QList<Fix> choices;
    for (const Term kept : std::ssize(values) <= mostChoices ? values : Graph::Terms()) {
        Edit edit;
        for (const Term other : values) {
            if (other != kept)
                edit.removed.append({finding.focus, finding.property, other});
        }
        const QString name = records.graph().outgoing(kept).empty() ? displayText(field, kept)
                                                                    : records.nameOf(kept);
        choices.append(
            {Tr::tr("Keep only '%1'").arg(shortened(name)), withOrphansRemoved(records, edit)});
    }
    return choices;
}

Fix additionOf(const Records &records, const Field &field, Term node, Term value)
{
    return {Tr::tr("Add '%1'").arg(shortened(displayText(field, value))),
            replaceValue(records, field, {node, field.property(), {}}, value)};
}

/// Offered only where the list is short enough to take in, as that of the EU themes is.
QList<Fix> addFromList(const Records &records, const Field &field, Term node)
{
    const Vocabularies lists = field.offered();
    const qsizetype count = field.countOn(records.graph(), node);
    if (lists.size() != 1 || count >= field.max.value_or(count + 1) || count > mostChoices
        || lists.first()->concepts().size() > mostChoices
        || std::ranges::any_of(field.triplesOn(records.graph(), node), [&](const Triple &triple) {
               return field.conceptOf(triple.object);
           }))
        return {};
    QList<Fix> choices;
    for (const Concept *choice : lists.first()->search({}))
        choices.append(additionOf(records, field, node, valueOf(field, *choice)));
    return choices;
}

Fix markAs(Term node, Term type, const QString &label)
{
    return {Tr::tr("Mark it as: %1").arg(label), {.added = {{node, rdf::type, type}}}};
}

QList<Fix> addressFixes(const Records &records, Term record)
{
    Term mended = expandedPrefixedName(records, record);
    if (!mended && isSurelyAnAddress(record.text().trimmed()))
        mended = readWebAddress(record.text().trimmed());
    if (!mended || mended == record)
        return {};
    return {
        {Tr::tr("Change '%1' to '%2'").arg(shortened(record.text()), shortened(mended.text(), 100)),
         replacedEverywhere(records.graph(), record, mended), true}};
}

QList<Fix> typeChoices(const Records &records, Term node)
{
    const RecordClass *expected = records.classOf(node);
    QList<Fix> choices;
    for (const RecordClass *recordClass : records.profile().classes()) {
        if (recordClass->iri
            && (expected ? recordClass == expected : recordClass->role != Role::Part))
            choices.append(markAs(node, recordClass->iri, recordClass->label));
    }
    return choices;
}

} // namespace

QList<Fix> fixesFor(const Records &records, const Finding &finding)
{
    const Field *known = records.fieldOf(finding.focus, finding.property);
    if (!known)
        known = records.profile().fieldOf(finding.shape);
    const Field field = known ? *known : Field::unknown(finding.property);
    const Triple triple{finding.focus, finding.property, finding.value};
    if (finding.constraint == checks::missingType)
        return typeChoices(records, finding.focus);
    if (!finding.property)
        return finding.constraint == checks::address ? addressFixes(records, finding.focus)
                                                     : QList<Fix>();
    if (finding.is(Component::MaxCount))
        return finding.rule->number == 1 ? keepOne(records, field, finding) : QList<Fix>();
    if (finding.is(Component::HasValue))
        return {additionOf(records, field, finding.focus, finding.rule->parameter)};
    if (finding.is(Component::MinCount)) {
        const QList<Fix> misnamed = misnamedFieldFixes(records, finding.focus, finding.property);
        return misnamed.isEmpty() ? addFromList(records, field, finding.focus) : misnamed;
    }
    if (!finding.value)
        return finding.rule ? QList<Fix>()
                            : propertyFixes(records, finding.focus, finding.property);
    if (!records.graph().contains(triple))
        return {};

    if (QList<Fix> fixes = termFixes(records, triple); !fixes.isEmpty())
        return fixes;
    if (QList<Fix> fixes = valueFixes(records, field, triple); !fixes.isEmpty())
        return fixes;
    if (finding.is(Component::Class) && finding.value.isNode()) {
        const RecordClass *wanted = records.profile().classByIri(finding.rule->parameter);
        return {markAs(finding.value, finding.rule->parameter,
                       wanted ? wanted->label : compactName(finding.rule->parameter))};
    }
    return finding.constraint == checks::vocabulary ? addFromList(records, field, finding.focus)
                                                    : QList<Fix>();
}

} // namespace steward
