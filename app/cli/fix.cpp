#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/rdf/rdffile.h"
#include "core/repair/fixes/fixplan.h"
#include "core/repair/syntax/syntaxrepair.h"

namespace steward {
namespace {

/// Reads a file, repairing its syntax where it needs that, and lists each fault.
Result<Input> readRepaired(const Call &call, const QString &path, const ProfilePointer &chosen)
{
    Result<Input> input = Input::read(call, path, chosen);
    const std::optional<DecodedText> text = input ? std::nullopt : readTurtleText(path);
    if (!text || isSpreadsheet(text->fileBytes, path))
        return input;
    if (!text->notice.isEmpty())
        call.console.note(Error{text->notice}.describedAt(path));
    const SyntaxRepair repair = repairSyntax(text->utf8);
    for (const auto &[fault, remedy] : repair.faults) {
        if (repair.parses)
            call.console.print(
                Error{"repaired: " + remedy, fault.line, fault.column}.describedAt(path));
        else
            call.console.note(
                Error{"error: " + fault.text, fault.line, fault.column}.describedAt(path));
    }
    if (!repair.parses)
        return Error{Tr::tr("The file cannot be repaired by itself, so nothing was written.")};
    Result<ParsedRdf> parsed = readRdf(text->byteOrderMark + repair.text);
    if (!parsed)
        return parsed.error();
    parsed->fileBytes = text->fileBytes;
    return Input{path, std::move(*parsed), chosen};
}

ExitStatus fix(const Call &call)
{
    const QString input = call.operands().first();
    const QString output = call.parser.value("output");
    const bool isDryRun = call.parser.isSet("dry-run");
    if (!isDryRun && output.isEmpty())
        return call.console.fail(Tr::tr("Name the file to write with -o, or use --dry-run."));
    const Result<ProfilePointer> chosen = call.chosenProfile();
    if (!chosen)
        return call.console.fail(chosen.error().text);
    Result<Input> read = readRepaired(call, input, *chosen);
    if (!read)
        return call.console.fail(read.error().describedAt(input));
    read->warnOfSheet(call);

    const Output target(output, *read);
    Document document = read->takeDocument(call);
    const FixPlan plan = planSafeFixes(document.records());
    document.apply(plan.edit);
    for (const FixPlan::Step &step : plan.steps)
        call.console.print(input + ": fixed: " + step.place + ": " + step.description);
    if (!isDryRun && !target.save(call, document))
        return ExitStatus::Failed;

    const int left = int(document.findings().count(Severity::Error));
    call.console.print((isDryRun ? Tr::tr("%1: %2 possible, with %3 left. Nothing was written.")
                                 : Tr::tr("%1: %2 made, with %3 left."))
                           .arg(input, Tr::tr("%n fix(es)", nullptr, int(plan.steps.size())),
                                Tr::tr("%n error(s)", nullptr, left)));
    return left == 0 ? ExitStatus::Done : ExitStatus::ErrorsFound;
}

} // namespace

Command fixCommand()
{
    return {
        "fix",
        "IN -o OUT",
        Tr::tr("Applies the safe repairs and fixes, and lists each."),
        1,
        1,
        ruleOptions()
            + QList<QCommandLineOption>{{{"o", "output"},
                                         Tr::tr("The file to write; it may be IN."),
                                         "OUT"},
                                        {"dry-run", Tr::tr("List the fixes, but write nothing.")}},
        fix};
}

} // namespace steward
