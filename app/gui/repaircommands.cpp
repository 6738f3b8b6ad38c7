#include "app/gui/repaircommands.h"

#include "app/gui/actions.h"
#include "app/gui/background.h"
#include "core/base/tr.h"
#include "core/repair/fixes/fixplan.h"
#include "core/repair/migration/migration.h"
#include "core/repair/syntax/linediff.h"
#include "core/repair/syntax/syntaxrepair.h"

#include <QMenu>

namespace steward {
namespace {

/// A row for each fault, with the lines that its repair changes beside it.
QList<QStringList> repairRows(const QByteArray &original, const SyntaxRepair &repair)
{
    QList<DiffLine> changes = lineDiff(original, repair.text);
    QList<QStringList> rows;
    for (const SyntaxFault &fault : repair.faults) {
        const QString remedy =
            fault.remedy.isEmpty() ? Tr::tr("This one is for you to mend.") : fault.remedy;
        QStringList &row = rows.emplaceBack(QStringList{Tr::tr("Line %1, column %2: %3")
                                                                .arg(fault.error.line)
                                                                .arg(fault.error.column)
                                                                .arg(fault.error.text)
                                                            + u'\n' + remedy,
                                                        {},
                                                        {}});
        const bool isLast = &fault == &repair.faults.last();
        while (!changes.isEmpty() && (isLast || changes.first().oldLine <= fault.error.line)) {
            const DiffLine change = changes.takeFirst();
            row[1] = (row[1] + u'\n' + change.oldText.join(u'\n')).trimmed();
            row[2] = (row[2] + u'\n' + change.newText.join(u'\n')).trimmed();
        }
    }
    return rows;
}

} // namespace

RepairCommands::RepairCommands(Workspace &workspace, Dialogs &dialogs, QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_menu(new QMenu(Tr::tr("F&ix"), window))
    , m_migrationMenu(new QMenu(Tr::tr("&Migrate"), m_menu))
    , m_fixAll(makeAction(this, "fixAll", Tr::tr("Fix &All…"), Qt::CTRL | Qt::SHIFT | Qt::Key_F,
                          [this] { fixAll(); }))
{
    m_menu->addAction(m_fixAll);
    m_menu->addMenu(m_migrationMenu);
    m_menu->addAction(
        makeAction(this, "tidy", Tr::tr("&Tidy the Layout…"), {}, [this] { tidy(); }));
    fillMigrationMenu();
}

void RepairCommands::repairSource()
{
    EditSession &session = *m_workspace.session();
    const QByteArray text = session.document().source()->text.value_or(QByteArray());
    const std::optional<SyntaxRepair> found =
        inBackground(Tr::tr("Looking for repairs…"), [&] { return repairSyntax(text); });
    if (!found) {
        emit sourceNeedsAttention();
        return;
    }
    const SyntaxRepair &repair = *found;
    const bool repairsAny = repair.text != text;
    const QString introduction =
        repair.parses ? Tr::tr("This file is not valid Turtle, but it can be repaired. Nothing is "
                               "left out, and the file itself changes only when you save.")
                      : Tr::tr("This file is not valid Turtle. What cannot be repaired for you is "
                               "marked in the source.");
    const QStringList answers =
        repairsAny ? QStringList{Tr::tr("&Repair")} : QStringList{Tr::tr("&Show the Source")};
    const std::optional<int> answer =
        m_dialogs.review({Tr::tr("Repair"),
                          introduction,
                          {Tr::tr("Fault"), Tr::tr("Before"), Tr::tr("After")},
                          repairRows(text, repair),
                          answers});
    if (answer && repairsAny)
        session.submitText(repair.text, {Tr::tr("Repair")});
    if (session.document().hasSyntaxError())
        emit sourceNeedsAttention();
    else
        m_workspace.show(m_workspace.current());
}

void RepairCommands::fixAll()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    if (session.document().hasSyntaxError()) {
        repairSource();
        return;
    }
    FixPlan plan;
    if (!runInBackground(Tr::tr("Looking for fixes…"),
                         [&] { plan = planSafeFixes(session.records()); }))
        return;
    if (plan.edit.isEmpty()) {
        m_dialogs.tell(
            Tr::tr("Nothing can be fixed without asking you."),
            Tr::tr("A problem that has several possible fixes offers them at its field."));
        return;
    }
    QList<QStringList> rows;
    for (const FixPlan::Step &step : std::as_const(plan.steps))
        rows.append({step.place, step.description});
    const QString introduction = Tr::tr(
        "These fixes each have one sensible result, and add no facts. Undo takes them all back.");
    if (!m_dialogs.review({Tr::tr("Fix All"),
                           introduction,
                           {Tr::tr("Where"), Tr::tr("Fix")},
                           rows,
                           {Tr::tr("&Fix All")}}))
        return;
    session.submit(plan.edit, {Tr::tr("Fix All"), m_workspace.current(), m_workspace.current()});
    m_workspace.show(m_workspace.current());
    emit m_workspace.statusMessage(Tr::tr("%n fix(es) made.", nullptr, int(rows.size())));
}

void RepairCommands::tidy()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    if (session.document().hasSyntaxError()) {
        repairSource();
        return;
    }
    const Layout layout = session.document().layout();
    const QString warning = tidyWarning(layout);
    if (!warning.isEmpty()
        && !m_dialogs.ask({Tr::tr("Lay the file out anew?"), warning, {Tr::tr("&Tidy")}}))
        return;
    Result<SavedText> text;
    Change change;
    const auto layOut = [&] {
        text = tidyText(session.records(), layout, RdfFormat::Turtle);
        if (text && session.document().source()->text != text->bytes)
            change = session.document().changeToText(text->bytes);
    };
    if (!runInBackground(Tr::tr("Tidying the layout…"), layOut))
        return;
    if (!text) {
        m_dialogs.showError(Tr::tr("The file cannot be tidied."), text.error().text);
        return;
    }
    if (change.source)
        session.submitChange(change,
                             {Tr::tr("Tidy"), m_workspace.current(), m_workspace.current()});
    m_workspace.show(m_workspace.current());
    emit m_workspace.statusMessage(Tr::tr("The file is laid out anew. Undo takes it back."));
}

void RepairCommands::fillMigrationMenu()
{
    const auto labelOf = [this](const QString &id) {
        const QList<ProfileLibrary::Entry> &entries = m_workspace.library().entries();
        return std::ranges::find(entries, id, &ProfileLibrary::Entry::id)->label;
    };
    for (const MigrationRoute &route : migrationRoutes()) {
        m_migrationMenu
            ->addAction(Tr::tr("From %1 to %2…").arg(labelOf(route.from), labelOf(route.to)), this,
                        [this, route] { migrate(route.from, route.to); })
            ->setObjectName("migrate " + route.from + ' ' + route.to);
    }
}

void RepairCommands::migrate(const QString &from, const QString &to)
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    if (session.document().hasSyntaxError()) {
        repairSource();
        return;
    }
    Result<Migration> migration;
    if (!runInBackground(Tr::tr("Working out the migration…"), [&] {
            migration = planMigration(session.graph(), from, to, m_workspace.library());
        }))
        return;
    if (!migration) {
        m_dialogs.showError(Tr::tr("The records cannot be migrated."), migration.error().text);
        return;
    }
    QList<QStringList> rows;
    for (const QString &change : std::as_const(migration->changes))
        rows.append(QStringList(change));
    for (const QString &missing : std::as_const(migration->toSupply))
        rows.append(QStringList(Tr::tr("For you to supply: %1").arg(missing)));
    const QString introduction =
        Tr::tr("Migrating rewrites what differs between the profiles, and keeps everything else.");
    if (!m_dialogs.review({Tr::tr("Migrate"),
                           introduction,
                           {Tr::tr("Changes, and what is still needed")},
                           rows,
                           {Tr::tr("&Migrate")}}))
        return;
    session.submit(migration->edit,
                   {Tr::tr("Migrate"), m_workspace.current(), m_workspace.current()});
    if (const Result<> switched = m_workspace.chooseRules({to}); !switched)
        m_dialogs.showError(Tr::tr("The profile could not be switched."), switched.error().text);
}

} // namespace steward
