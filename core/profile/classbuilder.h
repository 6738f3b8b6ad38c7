#pragma once

#include "core/profile/recordclass.h"
#include "core/shacl/shapes.h"
#include "core/vocabulary/vocabularylibrary.h"

namespace steward {

/// The classes that `shapes` describe, with their fields. They point at each other and into
/// `shapes`; moving the result keeps those pointers valid. `subclasses` holds rdfs:subClassOf.
std::deque<RecordClass> buildClasses(const Shapes &shapes, const Graph &subclasses,
                                     const VocabularyLibrary &vocabularies);

} // namespace steward
