#include "core/sheet/importplan.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/document/wording.h"
#include "core/profile/typedtext.h"
#include "core/rdf/blankmatching.h"
#include "core/rdf/namespaces.h"

#include <algorithm>

namespace steward {
namespace {

/// Whether most of the exported records are among those that are open.
bool stemsFrom(const Graph &exported, const Graph &open)
{
    QList<Term> named = exported.subjects();
    named.removeIf([](Term node) { return node.isBlank(); });
    const qsizetype there =
        std::ranges::count_if(named, [&](Term node) { return !open.outgoing(node).empty(); });
    return !exported.isEmpty() && 2 * there >= named.size();
}

qsizetype countPassedOver(const Graph &sheet, const Graph &open, const Edit &edit)
{
    const QSet<Triple> taken(edit.added.begin(), edit.added.end());
    return std::ranges::count_if(sheet.triples(), [&](const Triple &triple) {
        return !open.contains(triple) && !taken.contains(triple);
    });
}

/// Takes over what was changed in the sheet since it was exported.
Edit changesSinceExport(const Records &records, const Graph &exported, const Graph &sheet)
{
    const Graph &open = records.graph();
    Edit edit = difference(exported, sheet);
    // A record whose column was deleted stays. A part goes with the link to it.
    edit.removed.removeIf([&](const Triple &triple) {
        return sheet.outgoing(triple.subject).empty() && records.classOf(triple.subject);
    });

    // What was deleted here, but changed or linked to there, comes back whole.
    QSet<Term> revived;
    for (qsizetype index = 0; index < edit.added.size(); ++index) {
        const Triple triple = edit.added[index];
        for (const Term node : {triple.subject, triple.object}) {
            if (open.outgoing(node).empty() && !exported.outgoing(node).empty()
                && !revived.contains(node)) {
                revived.insert(node);
                edit.added += sheet.triplesOf(node) + sheet.triplesTo(node);
            }
        }
    }
    for (const Triple &triple : std::as_const(edit.added)) {
        const Field *field = records.fieldOf(triple.subject, triple.predicate);
        for (const Triple &rival :
             field && field->max == 1 ? field->triplesOn(open, triple.subject) : QList<Triple>()) {
            if (!sheet.contains(rival))
                edit.removed.append(rival);
        }
    }
    return edit;
}

/// Puts each filled field in the place of the record's own, but for text in other languages.
Edit filledFields(const Graph &open, const Graph &sheet)
{
    Edit edit;
    const QList<Term> nodes = sheet.subjects();
    Progress::current().begin(Tr::tr("Comparing"), nodes.size());
    for (const Term node : nodes) {
        if (!Progress::current().advance())
            break;
        for (const Graph::Property &property : sheet.outgoing(node)) {
            const Graph::Terms old = open.objects(node, property.predicate);
            QList<Term> fresh(property.values.begin(), property.values.end());
            QSet<QString> languages;
            for (Term &value : fresh) {
                // Health-RI's workbook cannot say what language a text is in.
                const auto same = std::ranges::find_if(old, [&](Term each) {
                    return each.hasLanguage() && each.utf8() == value.utf8();
                });
                if (value.datatype() == xsd::string && same != old.end())
                    value = *same;
                languages.insert(value.language());
                edit.added.append({node, property.predicate, value});
            }
            const bool isOneLanguage = std::ranges::all_of(
                old, [&](Term each) { return each.language() == old.front().language(); });
            for (const Term value : old) {
                const bool isReplaced = languages.contains(value.language())
                                        || (isOneLanguage && languages.contains(QString()));
                if (isReplaced && property.predicate != rdf::type && !fresh.contains(value))
                    edit.removed.append({node, property.predicate, value});
            }
        }
    }
    return edit;
}

QString valueSummary(const Records &records, const Field &field, Term value, int levelsLeft = 2)
{
    if (!value.isNode() || field.conceptOf(value) || records.graph().outgoing(value).empty()) {
        const QString text = shortened(displayText(field, value), 300);
        return value.hasLanguage() ? QStringLiteral("%1 · %2").arg(text, value.language()) : text;
    }
    if (value.isIri() || !records.titleOf(value).isEmpty() || levelsLeft == 0)
        return shortened(records.nameOf(value));
    QStringList parts;
    for (const Triple &triple : records.graph().triplesOf(value).mid(0, 6)) {
        const Field *own = records.fieldOf(value, triple.predicate);
        if (own)
            parts.append(own->label + ": "
                         + valueSummary(records, *own, triple.object, levelsLeft - 1));
    }
    return parts.isEmpty() ? records.kindOf(value) : parts.join(", ");
}

void describeSteps(const Records &before, const Records &after, ImportPlan &plan)
{
    QHash<Triple, qsizetype> positions;
    QSet<Term> changed;
    const auto stepFor = [&](const Records &records, const Triple &place) -> ImportPlan::Step & {
        if (!positions.contains(place)) {
            const Finding at{.focus = place.subject, .property = place.predicate};
            positions.insert(place, plan.steps.size());
            plan.steps.append({recordText(records, at), fieldText(records, at)});
        }
        return plan.steps[positions[place]];
    };
    const auto describe = [&](const Records &records, const Triple &triple,
                              QString ImportPlan::Step::*side) {
        const Field *field = records.fieldOf(triple.subject, triple.predicate);
        const bool isThere = !before.graph().outgoing(triple.subject).empty();
        QString &text =
            stepFor(isThere ? before : records, {triple.subject, triple.predicate}).*side;
        text += (text.isEmpty() ? "" : "\n")
                + valueSummary(records, field ? *field : Field::unknown(triple.predicate),
                               triple.object);
        changed.insert(before.ownerOf(triple.subject));
    };

    for (const Triple &triple : std::as_const(plan.edit.added)) {
        if (!before.graph().outgoing(triple.subject).empty()) {
            describe(after, triple, &ImportPlan::Step::after);
        } else if (after.isRecord(triple.subject) && !after.isListedConcept(triple.subject)
                   && !positions.contains({triple.subject})) {
            stepFor(after, {triple.subject}).after = Tr::tr("New record");
            ++plan.newRecords;
        }
    }
    QHash<Term, qsizetype> losses;
    for (const Triple &triple : std::as_const(plan.edit.removed))
        ++losses[triple.subject];
    for (const Triple &triple : std::as_const(plan.edit.removed)) {
        // A part that goes whole is shown at the field that held it.
        if (!triple.subject.isBlank() || before.graph().incoming(triple.subject).empty()
            || losses[triple.subject] < before.graph().triplesOf(triple.subject).size())
            describe(before, triple, &ImportPlan::Step::before);
    }
    plan.changedRecords = changed.size();
}

QList<Triple> distinct(const QList<Triple> &triples,
                       const std::function<bool(const Triple &)> &isWanted)
{
    QList<Triple> kept;
    QSet<Triple> seen;
    for (const Triple &triple : triples) {
        if (isWanted(triple) && !seen.contains(triple)) {
            seen.insert(triple);
            kept.append(triple);
        }
    }
    return kept;
}

} // namespace

ImportPlan planImport(const Records &records, const SheetContent &sheet)
{
    const Graph &open = records.graph();
    const bool isOurs = stemsFrom(sheet.exported, open);
    const QHash<Term, Term> matches =
        isOurs ? matchBlankNodes(sheet.exported, open, BlankLikeness::ContentOrPlace)
               : matchBlankNodes(sheet.graph, open, BlankLikeness::Content);
    const Graph filled = withNodesRenamed(sheet.graph, matches);
    Edit edit = isOurs
                    ? changesSinceExport(records, withNodesRenamed(sheet.exported, matches), filled)
                    : filledFields(open, filled);
    edit.added = distinct(edit.added, [&](const Triple &triple) { return !open.contains(triple); });
    edit = withOrphansRemoved(records, edit);
    edit.removed =
        distinct(edit.removed, [&](const Triple &triple) { return open.contains(triple); });

    ImportPlan plan{edit};
    if (isOurs)
        plan.valuesPassedOver = countPassedOver(filled, open, edit);
    describeSteps(records, Records(filled, records.profile(), records.prefixes()), plan);
    return plan;
}

} // namespace steward
