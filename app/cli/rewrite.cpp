#include "app/cli/rewrite.h"

#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/document/document.h"

namespace steward {

QList<QCommandLineOption> rewriteOptions()
{
    return ruleOptions() << QCommandLineOption({"o", "output"},
                                               Tr::tr("The file to write; it may be IN."), "OUT")
                         << QCommandLineOption("dry-run",
                                               Tr::tr("List the changes, but write nothing."));
}

ExitStatus rewriteFile(const Call &call,
                       const std::function<Result<PlannedRewrite>(const Records &)> &plan)
{
    const QString input = call.operands().first();
    const QString output = call.parser.value("output");
    const bool isDryRun = call.parser.isSet("dry-run");
    if (!isDryRun && output.isEmpty())
        return call.console.fail(Tr::tr("Name the file to write with -o, or use --dry-run."));
    Result<Input> read = Input::readFirstOperand(call);
    if (!read)
        return call.console.fail(read.error().text);

    const Output target(output, *read);
    Document document = read->takeDocument(call);
    const Result<PlannedRewrite> planned = plan(document.records());
    if (!planned)
        return call.console.fail(planned.error().text);
    if (!isDryRun) {
        document.apply(planned->edit);
        if (!target.save(call, document))
            return ExitStatus::Failed;
    }
    for (const QString &line : planned->lines)
        call.console.print(input + ": " + line);
    if (isDryRun)
        call.console.print(input + ": " + Tr::tr("Nothing was written."));
    return ExitStatus::Done;
}

} // namespace steward
