#pragma once

#include "core/profile/reading.h"

namespace steward {

/// "P1D", "2 weeks", "1 uur en 30 minuten".
Reading readDuration(const QString &text);
/// In words, for a well-formed xsd:duration; as stored where words would be less exact.
QString durationText(Term value);

} // namespace steward
