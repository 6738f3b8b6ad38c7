#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/settings.h"
#include "app/gui/workspace.h"

class QMenu;

namespace steward {

/// The Profile menu: which rules to work by. A choice is remembered for the open file, or, while
/// none is open, for new files.
class ProfileCommands final : public QObject
{
public:
    ProfileCommands(Workspace &workspace, Dialogs &dialogs, Settings &settings, QWidget *window);

    QMenu *menu() const { return m_menu; }
    /// A button that names the rules in use, and drops the menu.
    QWidget *makeButton();

private:
    /// Where the rules cannot be used, says why, and the current ones stay.
    void choose(const RuleChoice &choice);
    void fillMenu();
    void addShapes(bool alone);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    Settings &m_settings;
    QMenu *m_menu;
};

} // namespace steward
