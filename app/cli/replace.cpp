#include "app/cli/recordchoice.h"
#include "app/cli/rewrite.h"
#include "core/base/tr.h"
#include "core/bulk/findreplace.h"
#include "core/rdf/rdffile.h"

namespace steward {
namespace {

Result<PlannedRewrite> plannedReplacement(const Call &call, const Records &records)
{
    const QCommandLineParser &parser = call.parser;
    const Result<QList<Term>> nodes =
        chosenRecords(call, records, fileIri(call.operands().first()));
    if (!nodes)
        return nodes.error();
    const Result<Term> property =
        parser.isSet("field") ? chosenProperty(call, records, records.graph().subjects()) : Term();
    if (!property)
        return property.error();
    const ReplacePlan plan = planReplace(records, {.sought = parser.value("find"),
                                                   .replacement = parser.value("with"),
                                                   .property = *property,
                                                   .records = *nodes,
                                                   .matchesCase = parser.isSet("match-case"),
                                                   .isWholeWords = parser.isSet("whole-words"),
                                                   .includesAddresses = parser.isSet("addresses")});
    QStringList lines;
    for (const ReplacePlan::Step &step : plan.steps) {
        lines.append(Tr::tr("%1 › %2: '%3' becomes '%4'.")
                         .arg(step.record, step.field, step.before, step.after));
        if (!step.caution.isEmpty())
            lines.last() = "warning: " + lines.last() + u' ' + step.caution;
    }
    return PlannedRewrite{plan.edit, lines << Tr::tr("Values replaced: %1.").arg(plan.changed)};
}

ExitStatus replaceInFile(const Call &call)
{
    if (call.parser.value("find").isEmpty() || !call.parser.isSet("with"))
        return call.console.fail(
            Tr::tr("Give the text to find with --find, and what it becomes with --with."));
    for (const char *option : {"find", "with", "field"}) {
        if (call.parser.values(option).size() > 1)
            return call.console.fail(Tr::tr("Give --%1 only once.").arg(option));
    }
    return rewriteFile(
        call, [&call](const Records &records) { return plannedReplacement(call, records); });
}

} // namespace

Command replaceCommand()
{
    const QList<QCommandLineOption> own{
        {"find", Tr::tr("The text to find."), "TEXT"},
        {"with", Tr::tr("What it becomes; may be empty."), "TEXT"},
        {"field", Tr::tr("Only in this field, such as dct:title."), "NAME"},
        {"record", Tr::tr("Only in this record; may be repeated."), "IRI"},
        {"class", Tr::tr("Only in records of this kind, such as dcat:Dataset."), "NAME"},
        {"match-case", Tr::tr("Tell capitals from small letters.")},
        {"whole-words", Tr::tr("Find whole words only.")},
        {"addresses", Tr::tr("Replace in web and e-mail addresses too.")}};
    return {"replace",
            "IN -o OUT --find TEXT --with TEXT",
            Tr::tr("Finds and replaces text in the values of records."),
            1,
            1,
            rewriteOptions() + own,
            replaceInFile};
}

} // namespace steward
