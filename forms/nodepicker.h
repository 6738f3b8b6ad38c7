#pragma once

#include "core/profile/field.h"

#include <functional>

class QWidget;

namespace steward {

class EditSession;

/// Drops a searchable list from `button` of the nodes in the file that could take the place of
/// `current` in `field`. A web address can be pasted instead.
void showNodePicker(const EditSession &session, const Field &field, Term current, QWidget *button,
                    const std::function<void(Term)> &onPicked);

} // namespace steward
