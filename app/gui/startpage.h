#pragma once

#include <QScrollArea>

class QGridLayout;
class QLabel;
class QVBoxLayout;

namespace steward {

class FileCommands;
class Workspace;

/// What the window shows while no file is open.
class StartPage final : public QScrollArea
{
public:
    StartPage(Workspace &workspace, FileCommands &files, QAction *openFromServer,
              QWidget *profileButton);
    /// Offers no server.
    StartPage(Workspace &workspace, FileCommands &files, QWidget *profileButton);

private:
    void showNewChoices();
    void showRecentFiles();

    Workspace &m_workspace;
    FileCommands &m_files;
    QGridLayout *m_newChoices;
    QLabel *m_recentHeading;
    QVBoxLayout *m_recentFiles;
};

} // namespace steward
