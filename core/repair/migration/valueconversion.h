#pragma once

#include "core/profile/field.h"
#include "core/profile/reading.h"

namespace steward {

/// `value` with the same meaning, in the datatype that `field` asks for or as a concept of its
/// lists. The reading is not understood where there is no single such value.
Reading convertedFor(const Field &field, Term value);

/// The concept of the field's lists that `text` names beyond doubt.
Reading conceptNamed(const Field &field, const QString &text);

} // namespace steward
