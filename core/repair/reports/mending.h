#pragma once

#include "core/shacl/finding.h"

namespace steward {

/// The values of the field that `finding` is at.
QSet<Term> valuesAt(const Graph &graph, const Finding &finding);
/// The triples of its value; without one, of the field's blank nodes; without a field, of its
/// focus.
QSet<Triple> detailsAt(const Graph &graph, const Finding &finding);

} // namespace steward
