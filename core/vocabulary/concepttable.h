#pragma once

#include "core/rdf/namespaces.h"
#include "core/vocabulary/vocabulary.h"

namespace steward {

/// The concepts in a table as docs/vocabularies.md describes it; each IRI is a code in `codes`.
QList<Concept> readConceptTable(std::string_view table, Namespace codes);

} // namespace steward
