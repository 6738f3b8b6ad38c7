#pragma once

#include "core/rdf/term.h"

namespace steward {

/// Where a value is an ORCID or ROR address that cannot exist, a sentence that says so.
QString checkDigitProblem(Term value);

} // namespace steward
