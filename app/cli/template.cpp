#include "app/cli/output.h"
#include "core/base/tr.h"

namespace steward {
namespace {

ExitStatus writeTemplate(const Call &call)
{
    const QString path = call.operands().first();
    const Output output(path);
    if (!output.isSheet())
        return call.console.fail(
            Tr::tr("A collection sheet is an Excel workbook, so end its name in .xlsx."));
    const Result<ProfilePointer> profile = call.library.load(call.ruleChoice());
    if (!profile)
        return call.console.fail(profile.error().text);

    const Graph nothing;
    if (const Result<> written = output.writeSheet(Records(nothing, **profile)); !written)
        return call.console.fail(written.error().text);
    call.console.note(path + ": "
                      + Tr::tr("This is an empty sheet for %1.").arg((*profile)->label()));
    return ExitStatus::Done;
}

} // namespace

Command templateCommand()
{
    return {"template",    "OUT.xlsx",   Tr::tr("Writes an empty collection sheet."), 1, 1,
            ruleOptions(), writeTemplate};
}

} // namespace steward
