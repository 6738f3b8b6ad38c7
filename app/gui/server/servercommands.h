#pragma once

#include "app/gui/server/linkskeeper.h"
#include "app/gui/server/serveraccess.h"
#include "core/fdp/fetching.h"

class QAction;

namespace steward {

class Dialogs;

/// Open from a Server, and Publish.
class ServerCommands final : public QObject
{
public:
    ServerCommands(Workspace &workspace, FileCommands &files, Dialogs &dialogs, QWidget *window);

    QAction *openAction() const { return m_open; }
    QAction *publishAction() const { return m_publish; }

private:
    void openFromServer();
    std::optional<Fetched> askAndFetch();
    void publishDocument();
    bool isReadyToPublish();

    Workspace &m_workspace;
    FileCommands &m_files;
    Dialogs &m_dialogs;
    QWidget *m_window;
    ServerAccess m_access;
    LinksKeeper m_links;
    QAction *m_open;
    QAction *m_publish;
};

} // namespace steward
