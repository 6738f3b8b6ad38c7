#pragma once

#include "core/repair/fixes/fix.h"

namespace steward {

/// Fixes for the object of `triple`, which mostly come down to reading its text as a form would.
QList<Fix> valueFixes(const Records &records, const Field &field, const Triple &triple);

} // namespace steward
