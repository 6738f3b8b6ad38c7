#pragma once

#include "app/gui/filecommands.h"

#include <QMainWindow>

class QStackedWidget;

namespace steward {

class CatalogueCommands;
class FormPage;
class KeyboardRoutes;
class ProblemsPanel;
class ProfileCommands;
class RecordCommands;
class Recovery;
class RepairCommands;
class ServerCommands;
class StartPage;
class TablePage;
class WindowLayout;
class WindowMenus;

/// Puts the pages, panels and menus together. What they do is theirs.
class MainWindow final : public QMainWindow
{
public:
    MainWindow(Dialogs &dialogs, Settings &settings);
    ~MainWindow() final;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// Acts on the program's arguments; both may be empty. Work that a crash left comes first.
    void start(const QString &path, const RuleChoice &rules);

    Workspace &workspace() { return m_workspace; }
    FileCommands &files() { return m_files; }

private:
    QDockWidget *addDock(const QString &title, const char *objectName, QWidget *panel,
                         Qt::DockWidgetArea area);
    void addRepairDocks();
    void addTablePage();
    void addTemplatesDataFilesAndPreview();
    void addOwnActions();
    void addLayoutKeysAndAppearance();
    void onSessionChanged();
    void updateTitle();

    bool focusNextPrevChild(bool next) final;
    void closeEvent(QCloseEvent *event) final;
    void dragEnterEvent(QDragEnterEvent *event) final;
    void dropEvent(QDropEvent *event) final;

    Dialogs &m_dialogs;
    Workspace m_workspace;
    FileCommands m_files;
    std::unique_ptr<Recovery> m_recovery;
    RecordCommands *m_records;
    ProfileCommands *m_profiles;
    RepairCommands *m_repairs;
    CatalogueCommands *m_catalogue;
    ServerCommands *m_server;
    WindowMenus *m_menus;
    QStackedWidget *m_pages;
    StartPage *m_startPage;
    FormPage *m_formPage;
    TablePage *m_tablePage = nullptr;
    ProblemsPanel *m_problems;
    QList<QDockWidget *> m_docks;
    WindowLayout *m_layout = nullptr;
    KeyboardRoutes *m_keyboard = nullptr;
};

} // namespace steward
