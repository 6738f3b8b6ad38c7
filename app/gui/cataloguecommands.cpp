#include "app/gui/cataloguecommands.h"

#include "app/gui/actions.h"
#include "app/gui/background.h"
#include "app/gui/recordexport.h"
#include "app/gui/replacedialog.h"
#include "app/gui/soundsource.h"
#include "core/base/tr.h"
#include "core/bulk/duplicateagents.h"
#include "core/bulk/filemerge.h"

namespace steward {
namespace {

/// The rows with a caution come first, where they are seen.
QList<QStringList> rowsOfReplacing(const ReplacePlan &plan)
{
    QList<QStringList> doubtful;
    QList<QStringList> sound;
    for (const ReplacePlan::Step &step : plan.steps)
        (step.caution.isEmpty() ? sound : doubtful)
            .append({step.record, step.field, step.before, step.after, step.caution});
    return doubtful + sound;
}

QList<QStringList> rowsOfMerging(const FileMergePlan &plan)
{
    QList<QStringList> rows;
    for (const QString &notice : plan.notices)
        rows.append(QStringList(notice));
    for (const FileMergePlan::Step &step : plan.clashes + plan.steps)
        rows.append({step.record, step.change});
    return rows;
}

Result<FileMergePlan> readAndPlanMerge(const Document &document, const QStringList &paths)
{
    QList<IncomingFile> files;
    for (const QString &path : paths) {
        Result<IncomingFile> file = IncomingFile::read(path, document.profile());
        if (!file)
            return Error{file.error().describedAt(path)};
        files.append(std::move(*file));
    }
    return planFileMerge(document.records(), document.path(), files);
}

} // namespace

CatalogueCommands::CatalogueCommands(Workspace &workspace, Dialogs &dialogs, QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_window(window)
    , m_editActions{makeAction(this, "findAndReplace", Tr::tr("Find and Re&place…"),
                               Qt::CTRL | Qt::Key_H, [this] { askWhatToReplace(); }),
                    makeAction(this, "mergeAgents", Tr::tr("&Merge Duplicate Agents…"), {},
                               [this] { mergeAgents(); })}
    , m_fileActions{
          makeAction(this, "mergeFiles", Tr::tr("Mer&ge Other Files…"), {},
                     [this] { mergeFiles(); }),
          makeAction(this, "exportChosen", Tr::tr("Export the C&hosen Records…"), {}, [this] {
              if (isReady())
                  exportChosenRecords(m_workspace, m_dialogs);
          })}
{}

void CatalogueCommands::askWhatToReplace()
{
    if (!isReady())
        return;
    auto *dialog = new ReplaceDialog(
        *m_workspace.profile(), m_workspace.selection(),
        [this](const ReplaceRequest &request) { return replace(request); }, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(&m_workspace, &Workspace::closing, dialog, &QDialog::reject);
    dialog->open();
}

bool CatalogueCommands::replace(const ReplaceRequest &request)
{
    const QString title = Tr::tr("Find and Replace");
    const Records records = m_workspace.session()->records();
    const auto plan = inBackground(title, [&] { return planReplace(records, request); });
    if (!plan)
        return false;
    if (plan->steps.isEmpty()) {
        m_dialogs.tell(Tr::tr("No value would change."),
                       Tr::tr("Check the text to find, and where it is looked for."));
        return false;
    }
    QString introduction =
        Tr::tr("Values that change: %L1. Undo takes it all back.").arg(plan->changed);
    QStringList headings{Tr::tr("Record"), Tr::tr("Field"), Tr::tr("Now"), Tr::tr("Becomes")};
    if (plan->cautions > 0) {
        introduction += u' ' + Tr::tr("Those with a warning (%L1) come first.").arg(plan->cautions);
        headings.append(Tr::tr("Warning"));
    }
    if (!m_dialogs.review(
            {title, introduction, headings, rowsOfReplacing(*plan), {Tr::tr("&Replace")}}))
        return false;
    submit(plan->edit, Tr::tr("Replace"), Tr::tr("Values replaced: %1.").arg(plan->changed));
    return true;
}

void CatalogueCommands::mergeAgents()
{
    if (!isReady())
        return;
    const QString title = Tr::tr("Merge Duplicate Agents");
    const Records records = m_workspace.session()->records();
    const auto groups = inBackground(title, [&] { return findDuplicateAgents(records); });
    if (!groups)
        return;
    if (groups->isEmpty()) {
        m_dialogs.tell(Tr::tr("There are no duplicates."),
                       Tr::tr("No two people, organisations or contact points have the same "
                              "identifier, e-mail address or name."));
        return;
    }
    Dialogs::Review review{
        title,
        Tr::tr("Each group that you tick becomes one, with all its values, and the links follow. "
               "Undo takes it all back."),
        {Tr::tr("Group"), Tr::tr("Why they seem the same"), Tr::tr("Why they may differ")},
        {},
        {Tr::tr("&Merge")}};
    QList<bool> ticks;
    for (const DuplicateGroup &group : *groups) {
        review.rows.append({group.description, group.reason, group.doubt});
        ticks.append(group.doubt.isEmpty());
    }
    ticks = m_dialogs.pick(review, ticks).value_or(QList<bool>());
    QList<DuplicateGroup> chosen;
    for (qsizetype index = 0; index < ticks.size(); ++index) {
        if (ticks[index])
            chosen.append(groups->at(index));
    }
    if (chosen.isEmpty())
        return;
    if (const auto edit = inBackground(title, [&] { return mergeDuplicates(records, chosen); }))
        submit(*edit, title,
               Tr::tr("Groups merged: %1 of %2.").arg(chosen.size()).arg(groups->size()));
}

void CatalogueCommands::mergeFiles()
{
    if (!isReady())
        return;
    const QString title = Tr::tr("Merge Other Files");
    const QStringList paths = m_dialogs.filesToOpen(
        title, m_workspace.settings().usualFolder(),
        Tr::tr(
            "Metadata records and sheets (*.ttl *.nt *.rdf *.xml *.turtle *.xlsx);;All files (*)"));
    if (paths.isEmpty())
        return;
    const Document &document = m_workspace.session()->document();
    const auto planned = inBackground(title, [&] { return readAndPlanMerge(document, paths); });
    if (!planned)
        return;
    const Result<FileMergePlan> &plan = *planned;
    if (!plan) {
        m_dialogs.showError(Tr::tr("Nothing was merged."), plan.error().text);
        return;
    }
    if (plan->edit.isEmpty()) {
        m_dialogs.tell(Tr::tr("This file holds all of that already."), plan->notices.join(u'\n'));
        return;
    }
    const QString outcome =
        Tr::tr("The merge brings %1 and changes %2.")
            .arg(Tr::tr("%n new record(s)", nullptr, int(plan->newRecords)),
                 Tr::tr("%n existing record(s)", nullptr, int(plan->changedRecords)));
    const QString caution = plan->clashes.isEmpty()
                                ? Tr::tr("Nothing is removed.")
                                : Tr::tr("Fields in which the files disagree come first.");
    if (m_dialogs.review({title,
                          outcome + u' ' + caution,
                          {Tr::tr("Record"), Tr::tr("Change")},
                          rowsOfMerging(*plan),
                          {Tr::tr("&Merge")}}))
        submit(plan->edit, title, Tr::tr("The files are merged. Undo takes it back."));
}

bool CatalogueCommands::isReady()
{
    return requireSoundSource(*m_workspace.session(), m_dialogs,
                              Tr::tr("This cannot be done yet."));
}

void CatalogueCommands::submit(const Edit &edit, const QString &name, const QString &outcome)
{
    m_workspace.session()->submit(edit, {name, m_workspace.current(), m_workspace.current()});
    m_workspace.show(m_workspace.current());
    emit m_workspace.statusMessage(outcome);
}

} // namespace steward
