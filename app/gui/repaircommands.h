#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"

class QAction;
class QMenu;

namespace steward {

/// The Fix menu. Each command shows what it would do first, and is one undo step.
class RepairCommands final : public QObject
{
    Q_OBJECT

public:
    RepairCommands(Workspace &workspace, Dialogs &dialogs, QWidget *window);

    QMenu *menu() const { return m_menu; }
    QAction *fixAllAction() const { return m_fixAll; }

    /// Lists the faults in a source text that does not parse, and proposes their repair.
    void repairSource();

signals:
    /// The source has a fault that the steward must mend by hand.
    void sourceNeedsAttention();

private:
    void fixAll();
    void tidy();
    void fillMigrationMenu();
    void migrate(const QString &from, const QString &to);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QMenu *m_menu;
    QMenu *m_migrationMenu;
    QAction *m_fixAll;
};

} // namespace steward
