#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/repair/migration/migration.h"

namespace steward {
namespace {

void printMigration(const Migration &migration, const Profile &target, Console &console)
{
    console.print(migration.changes.isEmpty() ? Tr::tr("Nothing had to be rewritten.")
                                              : Tr::tr("Rewritten:"));
    for (const QString &change : migration.changes)
        console.print("  " + change);
    console.print(migration.toSupply.isEmpty()
                      ? Tr::tr("%1 finds no error.").arg(target.label())
                      : Tr::tr("Still to supply or correct for %1:").arg(target.label()));
    for (const QString &message : migration.toSupply)
        console.print("  " + message);
}

ExitStatus migrate(const Call &call)
{
    const QString input = call.operands().at(0);
    const QString output = call.parser.value("output");
    const QString from = call.parser.value("from");
    const QString to = call.parser.value("to");
    if (output.isEmpty())
        return call.console.fail(Tr::tr("Name the file to write with -o."));
    if (from.isEmpty() || to.isEmpty())
        return call.console.fail(Tr::tr("Name both profiles, with --from and --to."));

    // A profile that does not exist is for planMigration to refuse, which names the routes.
    const Result<ProfilePointer> origin = call.library.load({from});
    Result<Input> read = Input::read(call, input, origin ? *origin : ProfilePointer());
    if (!read)
        return call.console.fail(read.error().describedAt(input));
    read->warnOfSheet(call);
    const Result<Migration> migration = planMigration(read->content.graph, from, to, call.library);
    if (!migration)
        return call.console.fail(migration.error().text);

    const Output target(output, *read);
    Document document(call.library.builtIn(to), std::move(read->content), read->documentPath());
    document.apply(migration->edit);
    if (!target.save(call, document))
        return ExitStatus::Failed;
    printMigration(*migration, document.profile(), call.console);
    return migration->errorsLeft > 0 ? ExitStatus::ErrorsFound : ExitStatus::Done;
}

} // namespace

Command migrateCommand()
{
    return {"migrate",
            "IN -o OUT --from ID --to ID",
            Tr::tr("Moves records to another profile, and lists what must still be supplied."),
            1,
            1,
            {{QStringList{"o", "output"}, Tr::tr("The file to write; it may be IN."), "OUT"},
             {"from", Tr::tr("The profile that the file was written for."), "ID"},
             {"to", Tr::tr("The profile to move it to."), "ID"}},
            migrate};
}

} // namespace steward
