#pragma once

#include "core/profile/field.h"

class QWidget;

namespace steward {

/// Gives a field's control the description that a screen reader speaks: whether the field is
/// mandatory, then its problems, then its help. A change is announced.
void describeField(QWidget *control, const Field &field, const QStringList &problems = {});

} // namespace steward
