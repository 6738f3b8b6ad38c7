#pragma once

#include <QMenu>

namespace steward {

class Dialogs;
class Settings;

/// The choice of the language in which the window starts.
QMenu *makeLanguageMenu(Settings &settings, Dialogs &dialogs, QWidget *parent);

} // namespace steward
