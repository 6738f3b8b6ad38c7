#pragma once

#include "app/gui/dialogs.h"

class QWidget;

namespace steward {

/// Asks several questions at once, and returns the position of the answer to each.
std::optional<QList<int>> showChoices(const Dialogs::Choices &choices, QWidget *parent);

} // namespace steward
