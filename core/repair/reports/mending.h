#pragma once

#include "core/shacl/finding.h"

namespace steward {

/// The triples whose change can mend `finding`: those of its field and of the node that is its
/// value, or all of its focus where it has no field.
QSet<Triple> contentAt(const Graph &graph, const Finding &finding);

} // namespace steward
