#pragma once

#include "app/gui/dialogs.h"

class QWidget;

namespace steward {

/// Shows what a command would change, and returns which of its answers was chosen.
std::optional<int> showReview(const Dialogs::Review &review, QWidget *parent);

} // namespace steward
