#include "app/gui/tablepage.h"

#include "app/gui/quality/qualitycolumn.h"
#include "core/base/tr.h"
#include "core/rdf/prefixes.h"
#include "forms/table/recordtable.h"
#include "forms/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>

namespace steward {
namespace {

QString tableNameOf(const RecordClass &recordClass)
{
    return recordClass.iri ? recordClass.iri.text() : recordClass.names.value(0);
}

} // namespace

TablePage::TablePage(Workspace &workspace, Dialogs &dialogs, QAction *deleteAction)
    : m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_deleteAction(deleteAction)
{
    columnIn(this, 0);
    connect(&workspace, &Workspace::closing, this, &TablePage::dropTable);
    connect(&workspace, &Workspace::rulesAboutToChange, this, &TablePage::dropTable);
    connect(&workspace, &Workspace::rulesChanged, this, [this] {
        if (m_isEntered)
            enter();
    });
    connect(&workspace, &Workspace::currentChanged, this, &TablePage::followCurrent);
    connect(&workspace, &Workspace::closing, this, &TablePage::formWanted);
    connect(&workspace, &Workspace::formNeeded, this, &TablePage::formWanted);
}

void TablePage::enter()
{
    m_isEntered = true;
    m_workspace.session()->commitTyping();
    m_workspace.setSelectionSource(
        [this] { return m_table ? m_table->selectedRecords() : QList<Term>(); });
    if (m_table) {
        m_table->view().selectRecord(m_workspace.current());
        m_table->setFocus();
    } else if (const RecordClass *recordClass = startingClass()) {
        showClass(recordClass);
    } else {
        emit m_workspace.statusMessage(Tr::tr("These rules have no kind of record to list."));
        emit formWanted();
    }
}

void TablePage::leave()
{
    m_isEntered = false;
    m_workspace.setSelectionSource({});
}

void TablePage::focusFilter()
{
    if (m_table)
        m_table->focusFilter();
}

QList<const RecordClass *> TablePage::offeredClasses() const
{
    QList<const RecordClass *> classes = m_workspace.profile()->classes();
    classes.removeIf([](const RecordClass *each) { return each->role == Role::Part; });
    return classes;
}

const RecordClass *TablePage::startingClass() const
{
    const QList<const RecordClass *> classes = offeredClasses();
    for (const QString &name :
         {m_workspace.settings().tableClass(), expandName("dcat:Dataset").text()}) {
        for (const RecordClass *recordClass : classes) {
            if (tableNameOf(*recordClass) == name)
                return recordClass;
        }
    }
    return classes.value(0);
}

QWidget *TablePage::makeClassChooser(const RecordClass &shown)
{
    auto *chooser = new QComboBox;
    chooser->setObjectName("tableClass");
    chooser->setAccessibleName(Tr::tr("Kind of record"));
    const QList<const RecordClass *> classes = offeredClasses();
    for (const RecordClass *each : classes)
        chooser->addItem(each->plural.isEmpty() ? each->label : each->plural);
    chooser->setCurrentIndex(int(classes.indexOf(&shown)));
    // Queued, since the chooser goes with the table that it is in.
    connect(
        chooser, &QComboBox::currentIndexChanged, this,
        [this](int index) {
            const RecordClass *chosen = offeredClasses().value(index);
            if (chosen && m_table) {
                m_workspace.settings().setTableClass(tableNameOf(*chosen));
                showClass(chosen);
            }
        },
        Qt::QueuedConnection);
    return chooser;
}

void TablePage::showClass(const RecordClass *recordClass)
{
    dropTable();
    const QString name = tableNameOf(*recordClass);
    m_table = new RecordTable(
        *m_workspace.session(), *recordClass, m_workspace.settings().tableColumns(name),
        makeClassChooser(*recordClass), qualityColumn(*m_workspace.scores(), *recordClass));
    layout()->addWidget(m_table);
    m_table->show();
    RecordTableView *view = &m_table->view();
    view->selectRecord(m_workspace.current());
    view->setFocus();

    connect(m_table, &RecordTable::columnsChosen, this, [this, name](const QList<Term> &columns) {
        m_workspace.settings().setTableColumns(name, columns);
    });
    connect(view, &RecordTableView::deleteRequested, m_deleteAction, &QAction::trigger);
    connect(view, &RecordTableView::pasteRefused, this, [this](const QString &cause) {
        m_dialogs.showError(Tr::tr("Nothing was pasted."), cause);
    });
    connect(view, &RecordTableView::openRequested, this, [this](Term record) {
        emit formWanted();
        m_workspace.show(m_workspace.session()->records().ownerOf(record));
    });
}

void TablePage::dropTable()
{
    if (m_table)
        m_table->view().closeCellEditor();
    delete std::exchange(m_table, nullptr);
}

/// A record without a row shows in the form where it was chosen elsewhere, as in the tree; undoing
/// and deleting in the table move the current record too, and must not take the table away.
void TablePage::followCurrent()
{
    if (!m_isEntered || !m_table || m_table->view().selectRecord(m_workspace.current()))
        return;
    const QWidget *focused = window()->focusWidget();
    if (focused && !isAncestorOf(focused))
        emit formWanted();
}

} // namespace steward
