#pragma once

#include "core/profile/field.h"
#include "core/profile/shapereading.h"

namespace steward {

/// Sets the editor of a field whose datatypes, lists and targets are known, and whether its text
/// has a language. Where a hint would make values that the rules reject, the rules win.
void chooseEditor(Field &field, const ValueRange &range, Term hint);

} // namespace steward
