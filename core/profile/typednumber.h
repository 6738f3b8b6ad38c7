#pragma once

#include "core/profile/reading.h"

namespace steward {

/// A number with English or Dutch separators. "1,234" is a choice where fractions are allowed.
Reading readNumber(const QString &text, Term datatype);
/// A number of bytes, with or without a unit: "2.5 GB", "4 KiB".
Reading readByteSize(const QString &text, Term datatype);
/// With a unit where that is exact, else in bytes.
QString byteSizeText(Term value);

} // namespace steward
