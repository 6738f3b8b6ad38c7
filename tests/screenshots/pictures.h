#pragma once

#include "app/gui/dialogs.h"

class QWidget;

namespace steward::testing {

/// Ends the program, so that no picture shows a step that went wrong.
void require(bool holds, const char *what);

/// Writes NAME.png in the current folder.
void savePicture(QWidget &widget, const QString &name);
/// The same for the dialog in which the window shows a review, which a Driver only records.
void savePicture(const Dialogs::Review &review, const QString &name, int height);

} // namespace steward::testing
