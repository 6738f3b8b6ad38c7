#include "core/document/advice.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/profile/checkdigits.h"
#include "core/profile/typedtext.h"

namespace steward {
namespace {

struct Advice
{
    QLatin1String check;
    QString text;
};

std::optional<Advice> adviceOnChoice(const Field &field, Term value)
{
    if (field.vocabularies.isEmpty() || field.closedList || !value.isIri())
        return std::nullopt;
    if (const Concept *choice = field.conceptOf(value)) {
        if (!choice->deprecated)
            return std::nullopt;
        return Advice{checks::deprecated,
                      Tr::tr("'%1' is no longer in use. Choose a current value from the list.")
                          .arg(choice->label())};
    }
    const auto tolerates = [&](const auto &vocabulary) { return vocabulary->tolerates(value); };
    if (field.isOpenList || std::ranges::any_of(field.vocabularies, tolerates))
        return std::nullopt;
    return Advice{checks::vocabulary,
                  Tr::tr("'%1' is not in the list '%2'. Choose a value from the list, unless you "
                         "know that this one is newer.")
                      .arg(shortened(value.text(), 100), field.vocabularies.first()->label())};
}

std::optional<Advice> adviceOnValue(const Field &field, Term value)
{
    if (!suitsField(field, value))
        return Advice{checks::valueKind, wrongValueText(field, value)};
    if (const QString problem = checkDigitProblem(value); !problem.isEmpty())
        return Advice{checks::checkDigit, problem};
    return adviceOnChoice(field, value);
}

} // namespace

QList<Finding> adviceOn(const Records &records, Term node, Suspects suspects)
{
    const RecordClass *recordClass = records.classOf(node);
    QList<Finding> findings;
    for (const Graph::Property &property : records.graph().outgoing(node)) {
        const Field *field = recordClass ? recordClass->field(property.predicate) : nullptr;
        if (!field)
            continue;
        for (const Term value : property.values) {
            if (suspects.clears(value, property.values.size()))
                continue;
            if (const std::optional<Advice> advice = adviceOnValue(*field, value)) {
                findings.append({.severity = Severity::Warning,
                                 .focus = node,
                                 .property = property.predicate,
                                 .value = value,
                                 .constraint = advice->check,
                                 .text = advice->text});
            }
        }
    }
    return findings;
}

QList<Finding> unmetConditions(const Records &records, Validator &validator, Term node)
{
    const RecordClass *recordClass = records.classOf(node);
    if (!recordClass)
        return {};
    QList<Finding> findings;
    for (const Field &field : recordClass->fields) {
        if (field.requiredWhen && field.countOn(records.graph(), node) == 0
            && validator.conforms(node, *field.requiredWhen)) {
            findings.append(
                {.severity = Severity::Warning,
                 .focus = node,
                 .property = field.property(),
                 .constraint = checks::conditional,
                 .text = Tr::tr("%1 That is the case here, so fill it in.").arg(field.condition)});
        }
    }
    return findings;
}

QList<Finding> hintsOn(const Records &records, Term node)
{
    const RecordClass *recordClass = records.classOf(node);
    if (!recordClass || records.isListedConcept(node))
        return {};
    QList<Finding> hints;
    const QString text = Tr::tr("This field is recommended, and empty. Fill it in if it applies.");
    for (const Field &field : recordClass->fields) {
        const bool isWanted = field.obligation == Obligation::Recommended
                              || field.obligation == Obligation::Mandatory;
        if (isWanted && field.min == 0 && field.countOn(records.graph(), node) == 0) {
            hints.append({.severity = Severity::Hint,
                          .focus = node,
                          .property = field.property(),
                          .constraint = checks::recommended,
                          .text = text});
        }
    }
    return hints;
}

} // namespace steward
