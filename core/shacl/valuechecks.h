#pragma once

#include "core/shacl/shape.h"

namespace steward {

/// Whether `value` meets a constraint that looks at nothing but the value itself, such as a
/// datatype, a range or a pattern. Any other constraint is met.
bool meets(Term value, const Constraint &constraint);

/// Whether a language tag falls under a range, as `nl-BE` does under `nl`.
bool languageMatches(const QString &tag, const QString &range);

} // namespace steward
