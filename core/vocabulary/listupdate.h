#pragma once

#include "core/base/result.h"
#include "core/rdf/namespaces.h"
#include "core/vocabulary/vocabulary.h"

namespace steward {

/// The publisher's concepts, in the order of `ours` and with what we know of them besides.
/// Refuses the concepts of another list. `codes` is the namespace of this one.
Result<QList<Concept>> updatedConcepts(const Vocabulary &ours, Namespace codes,
                                       const QList<Concept> &published);

} // namespace steward
