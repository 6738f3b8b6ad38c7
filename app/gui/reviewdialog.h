#pragma once

#include "app/gui/dialogs.h"

class QWidget;

namespace steward {

/// Shows what a command would change, and returns which of its answers was chosen.
std::optional<int> showReview(const Dialogs::Review &review, QWidget *parent);
/// The same with a check box on each row; returns how the steward left them.
std::optional<QList<bool>> showPicking(const Dialogs::Review &review, const QList<bool> &ticks,
                                       QWidget *parent);

} // namespace steward
