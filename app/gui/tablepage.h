#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"

#include <QWidget>

namespace steward {

class RecordTable;

/// The table of the open document, made when it is first shown, as the steward last left it.
class TablePage final : public QWidget
{
    Q_OBJECT

public:
    TablePage(Workspace &workspace, Dialogs &dialogs, QAction *deleteAction);

    /// Until the page is left, the workspace's selection is that of the table.
    void enter();
    void leave();
    void focusFilter();

signals:
    void formWanted();

private:
    QList<const RecordClass *> offeredClasses() const;
    const RecordClass *startingClass() const;
    QWidget *makeClassChooser(const RecordClass &shown);
    void showClass(const RecordClass *recordClass);
    void dropTable();
    void followCurrent();

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QAction *m_deleteAction;
    RecordTable *m_table = nullptr;
    bool m_isEntered = false;
};

} // namespace steward
