#include "core/bulk/groupfix.h"

#include "core/base/tr.h"
#include "core/document/fieldchange.h"
#include "core/document/problems.h"
#include "core/document/recordedits.h"
#include "core/document/valueedits.h"
#include "core/document/wording.h"
#include "core/profile/typedtext.h"
#include "core/rdf/blankmatching.h"
#include "core/repair/fixes/fix.h"

#include <QSet>

namespace steward {
namespace {

const Field *fieldShowing(const Records &records, const Finding &problem)
{
    return records.fieldOf(problem.focus, shownProperty(problem));
}

std::optional<Fix> chosenFix(const Records &records, const Finding &problem, const QString &choice)
{
    for (const Fix &fix : fixesFor(records, problem)) {
        if (choice.isEmpty() ? fix.isSafe : fix.description == choice)
            return fix;
    }
    return std::nullopt;
}

/// A missing text gets the language that its form would offer.
std::optional<QString> languageOfNewValue(const Field &field, const Finding &problem)
{
    if (problem.value.hasLanguage())
        return problem.value.language();
    if (field.isTagged && problem.is(Component::MinCount))
        return usualLanguagesOf(field).value(0);
    return std::nullopt;
}

} // namespace

GroupOffers offersFor(const Records &records, const QList<Finding> &problems)
{
    constexpr qsizetype sampleSize = 20;
    GroupOffers offers;
    const qsizetype stride = problems.size() / sampleSize + 1;
    for (qsizetype index = 0; index < problems.size(); index += stride) {
        QStringList choices;
        for (const Fix &fix : fixesFor(records, problems[index])) {
            offers.hasSafeFix = offers.hasSafeFix || fix.isSafe;
            if (!fix.isSafe && (index == 0 || offers.choices.contains(fix.description)))
                choices.append(fix.description);
        }
        offers.choices = choices;
    }
    const Field *field = fieldShowing(records, problems.value(0));
    offers.field = field && field->editor != Editor::Nested ? field : nullptr;
    return offers;
}

FixPlan planGroupFix(const Records &records, const QList<Finding> &problems, const QString &choice)
{
    Graph graph = records.graph();
    const Records draft(graph, records.profile(), records.prefixes());
    FixPlan plan;
    // Fixes go in together, which keeps this linear. One that meets another waits for its result.
    for (QList<Finding> waiting = problems; !waiting.isEmpty();) {
        Edit round;
        QSet<Triple> touched;
        for (const Finding &problem : std::exchange(waiting, {})) {
            const std::optional<Fix> fix = chosenFix(draft, problem, choice);
            if (!fix)
                continue;
            const QList<Triple> &removed = fix->edit.removed;
            if (std::ranges::any_of(removed,
                                    [&](const Triple &t) { return touched.contains(t); })) {
                waiting.append(problem);
                continue;
            }
            for (const Triple &triple : removed)
                touched.insert(triple);
            round.append(fix->edit);
            plan.steps.append({placeText(draft, problem), fix->description});
        }
        graph.apply(round);
    }
    plan.edit = difference(records.graph(), graph);
    return plan;
}

Result<FixPlan> planGroupValue(const Records &records, const QList<Finding> &problems,
                               const QString &text)
{
    if (text.trimmed().isEmpty())
        return Error{Tr::tr("No value was typed.")};
    FixPlan plan;
    for (const Finding &problem : problems) {
        const Field *field = fieldShowing(records, problem);
        if (!field)
            continue;
        const Reading reading = readTypedText(*field, text, problem.value.language());
        if (!reading.isUnderstood && reading.choices.isEmpty())
            return Error{wrongValueText(*field, reading.value)};
        if (problem.value && reading.value == problem.value)
            continue;
        const bool isSurplus = problem.is(Component::MaxCount);
        const Result<ChangedRecords> changed =
            changeField(records, {problem.focus},
                        {field->property(),
                         isSurplus ? FieldChange::Mode::Set : FieldChange::Mode::Add,
                         {text},
                         languageOfNewValue(*field, problem)});
        if (!changed)
            return changed.error();
        Edit edit = changed->edit;
        for (const Triple &old : field->triplesOn(records.graph(), problem.focus)) {
            if (old.object == problem.value)
                edit.append(replaceValue(records, *field, old, {}));
        }
        if (edit.isEmpty())
            continue;
        plan.edit.append(edit);
        const QString shown = reading.value ? choiceText(*field, reading.value) : text;
        const QString action =
            problem.value
                ? Tr::tr("Change '%1' to '%2'").arg(displayText(*field, problem.value), shown)
            : isSurplus ? Tr::tr("Change to '%1'").arg(shown)
                        : Tr::tr("Add '%1'").arg(shown);
        plan.steps.append(
            {placeText(records, problem), (QStringList(action) + changed->notices).join(". ")});
    }
    plan.edit = withOrphansRemoved(records, plan.edit);
    return plan;
}

} // namespace steward
