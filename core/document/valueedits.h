#pragma once

#include "core/profile/records.h"

namespace steward {

/// Puts `value` in the place of `old`'s object; either may be absent.
///
/// Where the shapes demand that a value is stated to be of some class, and the value is only an
/// address from elsewhere, that statement is added with it and goes with it.
Edit replaceValue(const Records &records, const Field &field, const Triple &old, Term value);

/// Gives `node` a further value, or where the field is full, one in the place of the first.
Edit addValue(const Records &records, const Field &field, Term node, Term value);

} // namespace steward
