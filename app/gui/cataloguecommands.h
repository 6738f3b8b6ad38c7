#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"

class QAction;

namespace steward {

struct ReplaceRequest;

/// Replacing and merging. Each change is shown first, and is one undo step.
class CatalogueCommands final : public QObject
{
public:
    CatalogueCommands(Workspace &workspace, Dialogs &dialogs, QWidget *window);

    const QList<QAction *> &fileActions() const { return m_fileActions; }
    const QList<QAction *> &editActions() const { return m_editActions; }

private:
    void askWhatToReplace();
    bool replace(const ReplaceRequest &request);
    void mergeAgents();
    void mergeFiles();
    bool isReady();
    void submit(const Edit &edit, const QString &name, const QString &outcome);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QWidget *m_window;
    QList<QAction *> m_editActions;
    QList<QAction *> m_fileActions;
};

} // namespace steward
