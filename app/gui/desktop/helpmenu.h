#pragma once

class QMainWindow;
class QMenu;

namespace steward {

class Dialogs;

/// Help on the keys, which are read from the window's own commands, and the credits.
QMenu *makeHelpMenu(QMainWindow &window, Dialogs &dialogs);

} // namespace steward
