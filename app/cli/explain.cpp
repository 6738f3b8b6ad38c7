#include "app/cli/input.h"
#include "app/cli/verdict.h"
#include "core/base/tr.h"
#include "core/repair/reports/placement.h"

namespace steward {
namespace {

ExitStatus explain(const Call &call)
{
    const Result<QString> format = call.format(Verdict::formats());
    if (!format)
        return call.console.fail(format.error().text);
    const Result<ProfilePointer> chosen = call.chosenProfile();
    if (!chosen)
        return call.console.fail(chosen.error().text);

    const QString path = call.operands().at(0);
    const Result<Input> input = Input::read(call, path, *chosen);
    if (!input) {
        printUnreadable(path, input.error(), *format, call.console);
        return ExitStatus::Failed;
    }
    const QString reportPath = call.operands().at(1);
    const Result<ForeignReport> report = readReportFile(reportPath);
    if (!report) {
        printUnreadable(reportPath, report.error(), *format, call.console);
        return ExitStatus::Failed;
    }

    input->warnOfSheet(call);
    const ParsedRdf &content = input->content;
    const ProfilePointer profile = call.profileFor(input->profile, content.graph, path);
    const Records records(content.graph, *profile);
    Verdict verdict{path, records, content.sourceMap, {}, input->sheetContent()};
    for (const ReportedProblem &problem : placeReport(*report, records, content.layout.prefixes))
        verdict.findings.append(problem.finding);
    verdict.print(*format, call.console);
    return verdict.conforms() ? ExitStatus::Done : ExitStatus::ErrorsFound;
}

} // namespace

Command explainCommand()
{
    return {"explain",
            "FILE REPORT",
            Tr::tr("Shows another validator's report as findings on a file."),
            2,
            2,
            ruleOptions() + QList<QCommandLineOption>{formatOption(Verdict::formats())},
            explain};
}

} // namespace steward
