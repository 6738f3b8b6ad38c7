#include "app/cli/input.h"
#include "app/cli/verdict.h"
#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/document/checker.h"
#include "core/document/wording.h"

#include <QtConcurrentMap>

namespace steward {
namespace {

ExitStatus validateFile(const Call &call, const QString &path, const ProfilePointer &chosen,
                        const QString &format, QList<ExportedFile> &collected)
{
    const Result<Input> input = Input::read(call, path, chosen);
    if (!input) {
        printUnreadable(path, input.error(), format, call.console);
        const Error &error = input.error();
        collected.append({path,
                          {},
                          {{.severity = severityText(Severity::Error),
                            .message = error.text,
                            .line = error.line > 0 ? QString::number(error.line) : QString()}}});
        return ExitStatus::Failed;
    }
    const ParsedRdf &content = input->content;
    const ProfilePointer profile = call.profileFor(input->profile, content.graph, path);
    const Records records(content.graph, *profile, content.layout.prefixes);
    const Checker::Hints hints =
        call.parser.isSet("hints") ? Checker::Hints::With : Checker::Hints::Without;
    const Verdict verdict{path, records, content.sourceMap,
                          Checker(records).checkAll(hints) + input->sheetFindings(),
                          input->sheetContent()};
    if (isOneDocument(format))
        collected.append(verdict.exported());
    else
        verdict.print(format, call.console);
    return verdict.conforms() ? ExitStatus::Done : ExitStatus::ErrorsFound;
}

/// Spreads the files over the cores, and prints in their order.
ExitStatus validateFiles(const Call &call, const ProfilePointer &chosen, const QString &format,
                         QList<ExportedFile> &collected)
{
    struct Outcome
    {
        Console console;
        QList<ExportedFile> exported;
        ExitStatus status = ExitStatus::Done;
    };
    const QStringList paths = call.operands();
    if (paths.size() == 1)
        return validateFile(call, paths.first(), chosen, format, collected);

    Progress &progress = Progress::current();
    progress.begin(Tr::tr("Checking the files"), paths.size());
    QFuture<Outcome> outcomes = QtConcurrent::mapped(paths, [&](const QString &path) {
        Outcome outcome;
        outcome.status = validateFile({call.parser, outcome.console, call.library}, path, chosen,
                                      format, outcome.exported);
        progress.advance();
        return outcome;
    });
    ExitStatus worst = ExitStatus::Done;
    for (int index = 0; index < paths.size(); ++index) {
        const Outcome outcome = outcomes.resultAt(index);
        call.console.replay(outcome.console);
        collected += outcome.exported;
        worst = std::max(worst, outcome.status);
    }
    outcomes.waitForFinished();
    return worst;
}

ExitStatus validate(const Call &call)
{
    const Result<QString> format = call.format(Verdict::formats());
    if (!format)
        return call.console.fail(format.error().text);
    const Result<ProfilePointer> profile = call.chosenProfile();
    if (!profile)
        return call.console.fail(profile.error().text);

    QList<ExportedFile> collected;
    const ExitStatus worst = validateFiles(call, *profile, *format, collected);
    if (isOneDocument(*format))
        printDocument(collected, *format, call.console);
    return worst;
}

} // namespace

Command validateCommand()
{
    return {
        "validate",
        "FILE...",
        Tr::tr("Checks files, and reports what is wrong in them."),
        1,
        INT_MAX,
        ruleOptions()
            + QList<QCommandLineOption>{formatOption(Verdict::formats()),
                                        {"hints",
                                         Tr::tr("Also list recommended fields that are empty.")}},
        validate};
}

} // namespace steward
