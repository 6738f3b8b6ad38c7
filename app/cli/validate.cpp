#include "app/cli/command.h"
#include "app/cli/verdict.h"
#include "core/base/tr.h"
#include "core/document/checker.h"
#include "core/document/wording.h"

namespace steward {
namespace {

ExitStatus validateFile(const Call &call, const QString &path, const ProfilePointer &chosen,
                        const QString &format, QList<ExportedFile> &collected)
{
    const Result<ParsedRdf> parsed = call.read(path);
    if (!parsed) {
        printUnreadable(path, parsed.error(), format, call.console);
        const Error &error = parsed.error();
        collected.append({path,
                          {},
                          {{.severity = severityText(Severity::Error),
                            .message = error.text,
                            .line = error.line > 0 ? QString::number(error.line) : QString()}}});
        return ExitStatus::Failed;
    }
    const ProfilePointer profile = call.profileFor(chosen, parsed->graph, path);
    const Records records(parsed->graph, *profile, parsed->layout.prefixes);
    const Verdict verdict{path, records, parsed->sourceMap,
                          Checker(records).checkAll(call.parser.isSet("hints")
                                                        ? Checker::Hints::With
                                                        : Checker::Hints::Without)};
    if (isOneDocument(format))
        collected.append(verdict.exported());
    else
        verdict.print(format, call.console);
    return verdict.conforms() ? ExitStatus::Done : ExitStatus::ErrorsFound;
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
    ExitStatus worst = ExitStatus::Done;
    for (const QString &path : call.operands())
        worst = std::max(worst, validateFile(call, path, *profile, *format, collected));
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
