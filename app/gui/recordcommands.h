#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"

class QAction;
class QMenu;

namespace steward {

/// Add, duplicate, delete and re-address the record that is shown.
class RecordCommands final : public QObject
{
public:
    RecordCommands(Workspace &workspace, Dialogs &dialogs, QWidget *window);

    QMenu *addMenu() const { return m_addMenu; }
    QAction *duplicateAction() const { return m_duplicate; }
    QAction *deleteAction() const { return m_delete; }
    QAction *renameAction() const { return m_rename; }

private:
    void updateActions();
    void fillAddMenu();
    void add(const RecordClass &recordClass);
    void duplicate();
    void remove();
    void removeSeveral(const QList<Term> &chosen);
    void rename();

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QMenu *m_addMenu;
    QAction *m_duplicate;
    QAction *m_delete;
    QAction *m_rename;
};

} // namespace steward
