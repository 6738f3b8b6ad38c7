#pragma once

#include <QHash>
#include <QObject>

class QAction;
class QMainWindow;
class QMenu;

namespace steward {

class CatalogueCommands;
class Dialogs;
class FileCommands;
class ProfileCommands;
class RecordCommands;
class RepairCommands;
class ServerCommands;
class Workspace;

/// The menu bar and the toolbar: which command stands where, and when it can be used.
class WindowMenus final : public QObject
{
public:
    struct Commands
    {
        FileCommands &files;
        RecordCommands &records;
        ProfileCommands &profiles;
        RepairCommands &repairs;
        CatalogueCommands &catalogue;
        ServerCommands &server;
    };

    /// The groups in the menus that take further commands.
    enum class Place {
        Starting,    ///< File, after the ways to start one
        Opening,     ///< File, after the ways to open one
        Finding,     ///< Edit
        Record,      ///< Record, at the end
        Repairs,     ///< Fix, at the end
        Pages,       ///< View, first
        Panels,      ///< View
        Panes,       ///< View: moving between them
        Preferences, ///< View, last
        Toolbar,
    };

    WindowMenus(QMainWindow &window, Workspace &workspace, Dialogs &dialogs,
                const Commands &commands);

    /// For a submenu, give its `menuAction()`.
    void add(Place place, const QList<QAction *> &actions);
    /// Disables the action for as long as no file is open.
    QAction *needingDocument(QAction *action);

private:
    void addFileMenu();
    void addOpeningActions(QMenu *menu);
    void addNewMenu(QMenu *menu);
    void addSheetActions(QMenu *menu);
    void addEditMenu();
    void addOtherMenus();
    void addToolBar();
    void endGroup(QMenu *menu, Place place);
    void updateNewAction();
    void onSessionChanged();
    void updateUndoActions();

    QMainWindow &m_window;
    Workspace &m_workspace;
    Dialogs &m_dialogs;
    Commands m_commands;
    /// The separator that ends each group; its parent is the menu.
    QHash<Place, QAction *> m_groupEnds;
    QList<QAction *> m_documentActions;
    QAction *m_new = nullptr;
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
};

} // namespace steward
