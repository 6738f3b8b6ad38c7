#include "app/cli/rewrite.h"
#include "core/base/tr.h"
#include "core/bulk/duplicateagents.h"
#include "core/bulk/filemerge.h"

#include <QSet>

namespace steward {
namespace {

Result<PlannedRewrite> plannedFileMerge(const Call &call, const Records &records)
{
    QList<IncomingFile> files;
    for (const QString &path : call.operands().mid(1)) {
        Result<IncomingFile> file = IncomingFile::read(path, records.profile());
        if (!file)
            return Error{file.error().describedAt(path)};
        files.append(std::move(*file));
    }
    const FileMergePlan plan = planFileMerge(records, call.operands().first(), files);
    for (const QString &notice : plan.notices)
        call.console.note(notice);
    QStringList lines;
    for (const FileMergePlan::Step &step : plan.steps)
        lines.append(step.record + ": " + step.change);
    for (const FileMergePlan::Step &clash : plan.clashes)
        lines.append("warning: " + clash.record + ": " + clash.change);
    lines.append(Tr::tr("The merge brings %1 and changes %2.")
                     .arg(Tr::tr("%n new record(s)", nullptr, int(plan.newRecords)),
                          Tr::tr("%n existing record(s)", nullptr, int(plan.changedRecords))));
    return PlannedRewrite{plan.edit, lines};
}

Result<PlannedRewrite> plannedAgentMerge(const Call &call, const Records &records)
{
    const QList<DuplicateGroup> groups = findDuplicateAgents(records);
    QSet<qsizetype> asked;
    for (const QString &number : call.parser.values("group")) {
        if (number.toInt() < 1 || number.toInt() > groups.size())
            return Error{Tr::tr("There is no group '%1'. --dry-run lists them.").arg(number)};
        asked.insert(number.toInt() - 1);
    }
    QList<DuplicateGroup> chosen;
    QStringList lines;
    for (qsizetype index = 0; index < groups.size(); ++index) {
        const DuplicateGroup &group = groups[index];
        const bool isChosen = asked.isEmpty() ? group.doubt.isEmpty() : asked.contains(index);
        if (isChosen)
            chosen.append(group);
        const QString verdict = isChosen ? Tr::tr("Group %1, merged:") : Tr::tr("Group %1, left:");
        lines.append(
            QStringList{verdict.arg(index + 1), group.description, group.reason, group.doubt}
                .join(u' ')
                .trimmed());
    }
    lines.append(Tr::tr("Groups merged: %1 of %2.").arg(chosen.size()).arg(groups.size()));
    return PlannedRewrite{mergeDuplicates(records, chosen), lines};
}

ExitStatus mergeIntoFile(const Call &call)
{
    const bool isOfAgents = call.parser.isSet("agents");
    if (isOfAgents == (call.operands().size() > 1))
        return call.console.fail(
            Tr::tr("Either name the files to merge into IN, or use --agents."));
    if (!isOfAgents && call.parser.isSet("group"))
        return call.console.fail(Tr::tr("--group goes with --agents."));
    return rewriteFile(call, [&](const Records &records) {
        return isOfAgents ? plannedAgentMerge(call, records) : plannedFileMerge(call, records);
    });
}

} // namespace

Command mergeCommand()
{
    const QList<QCommandLineOption> own{
        {"agents", Tr::tr("Merge the agents and contact points that are surely the same.")},
        {"group", Tr::tr("Merge this group instead, even with a doubt; may be repeated."),
         "NUMBER"}};
    return {"merge",
            "IN (FILE... | --agents) -o OUT",
            Tr::tr("Merges other files into IN, or its duplicate agents."),
            1,
            INT_MAX,
            rewriteOptions() + own,
            mergeIntoFile};
}

} // namespace steward
