#include "app/gui/recordcommands.h"

#include "app/gui/actions.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/rdf/iri.h"
#include "forms/widgets/parts.h"

#include <QMenu>

namespace steward {

RecordCommands::RecordCommands(Workspace &workspace, Dialogs &dialogs, QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_addMenu(new QMenu(Tr::tr("&Add"), window))
    , m_duplicate(makeAction(this, "duplicateRecord", Tr::tr("D&uplicate"), Qt::CTRL | Qt::Key_D,
                             [this] { duplicate(); }))
    , m_delete(makeAction(this, "deleteRecord", Tr::tr("&Delete"), {}, [this] { remove(); }))
    , m_rename(makeAction(this, "renameRecord", Tr::tr("&Change Address (IRI)…"), Qt::Key_F2,
                          [this] { rename(); }))
{
    m_addMenu->setObjectName("addRecordMenu");
    m_addMenu->setIcon(iconOf(Glyph::Add));
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        if (const EditSession *session = m_workspace.session())
            connect(session, &EditSession::findingsChanged, this, &RecordCommands::updateActions);
    });
    connect(&workspace, &Workspace::rulesChanged, this, &RecordCommands::fillAddMenu);
    connect(&workspace, &Workspace::currentChanged, this, &RecordCommands::updateActions);
    fillAddMenu();
    updateActions();
}

void RecordCommands::updateActions()
{
    const bool isEditable = m_workspace.isEditable();
    m_addMenu->menuAction()->setEnabled(isEditable);
    for (QAction *action : {m_duplicate, m_delete, m_rename})
        action->setEnabled(isEditable && m_workspace.current());
}

void RecordCommands::fillAddMenu()
{
    m_addMenu->clear();
    for (const Role role : {Role::Main, Role::Shared}) {
        m_addMenu->addSeparator();
        for (const RecordClass *recordClass : m_workspace.profile()->classes()) {
            if (recordClass->role == role && recordClass->iri) {
                m_addMenu
                    ->addAction(withoutMnemonic(recordClass->label), this,
                                [this, recordClass] { add(*recordClass); })
                    ->setObjectName("add" + localName(recordClass->iri));
            }
        }
    }
}

void RecordCommands::add(const RecordClass &recordClass)
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    const NewRecord made = addRecord(session.records(), recordClass, m_workspace.current());
    m_workspace.submitNew(made, Tr::tr("Add %1").arg(recordClass.label), m_workspace.current());
}

void RecordCommands::duplicate()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    const Term original = m_workspace.selection().value(0);
    if (!original)
        return;
    const NewRecord copy = duplicateRecord(session.records(), original);
    m_workspace.submitNew(copy, Tr::tr("Duplicate %1").arg(session.records().kindOf(original)),
                          original);
}

void RecordCommands::remove()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    const Records records = session.records();
    const QList<Term> chosen = m_workspace.selection();
    if (chosen.size() != 1) {
        removeSeveral(chosen);
        return;
    }
    const Term record = chosen.first();
    const Term container = containersOf(records, record).value(0).subject;
    const QString name = shortened(records.nameOf(record));
    const Deletion deletion = deleteRecord(records, record);
    // Undo brings it back, so only what reaches beyond the record itself is worth a question.
    const qsizetype users = records.userCount(record) - containersOf(records, record).size();
    QStringList consequences;
    if (deletion.otherRecords > 0)
        consequences.append(Tr::tr("The %n record(s) beneath it will be deleted too.", nullptr,
                                   int(deletion.otherRecords)));
    if (users > 0)
        consequences.append(Tr::tr("It will be removed from the %n record(s) in which it is used.",
                                   nullptr, int(users)));
    if (!consequences.isEmpty()
        && !m_dialogs.ask(
            {Tr::tr("Delete '%1'?").arg(name), consequences.join(u' '), {Tr::tr("&Delete")}}))
        return;
    session.submit(deletion.edit,
                   {Tr::tr("Delete %1").arg(records.kindOf(record)), record, container});
    m_workspace.show(container);
    emit m_workspace.statusMessage(Tr::tr("Deleted '%1'. Undo brings it back.").arg(name));
}

void RecordCommands::removeSeveral(const QList<Term> &chosen)
{
    if (chosen.isEmpty())
        return;
    EditSession &session = *m_workspace.session();
    const Records records = session.records();
    Deletion all;
    for (const Term record : chosen) {
        const Deletion one = deleteRecord(records, record);
        all.edit.append(one.edit);
        all.otherRecords += one.otherRecords;
    }
    const int count = int(chosen.size());
    QString detail = Tr::tr("Links to them in other records will be removed.");
    if (all.otherRecords > 0)
        detail += u' '
                  + Tr::tr("The %n record(s) beneath them will be deleted too.", nullptr,
                           int(all.otherRecords));
    if (!m_dialogs.ask(
            {Tr::tr("Delete %n record(s)?", nullptr, count), detail, {Tr::tr("&Delete")}}))
        return;
    const Term container = containersOf(records, chosen.first()).value(0).subject;
    session.submit(withOrphansRemoved(records, all.edit),
                   {Tr::tr("Delete %n Record(s)", nullptr, count), chosen.first(), container});
    m_workspace.show(m_workspace.current());
    emit m_workspace.statusMessage(
        Tr::tr("Deleted %n record(s). Undo takes that back.", nullptr, count));
}

void RecordCommands::rename()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    const Term record = m_workspace.selection().value(0);
    if (!record)
        return;
    const QString explanation = Tr::tr(
        "The address (IRI) identifies this record worldwide, and need not lead to a web page. "
        "Links to it in this file will follow.");
    QString prompt = explanation;
    const QString current = record.isIri() ? record.text() : QString();
    for (QString typed = current;;) {
        typed = m_dialogs.askText(Tr::tr("Change Address"), prompt, typed).value_or(current);
        if (typed == current)
            return;
        const Result<NewRecord> renamed = renameRecord(session.records(), record, typed);
        if (renamed) {
            if (session.isFresh(record))
                session.markFresh(renamed->node);
            session.submit(renamed->edit, {Tr::tr("Change Address"), record, renamed->node});
            m_workspace.show(renamed->node);
            return;
        }
        prompt = explanation + "\n\n" + renamed.error().text;
    }
}

} // namespace steward
