#pragma once

#include "core/base/result.h"
#include "core/rdf/graph.h"
#include "core/vocabulary/vocabulary.h"

namespace steward {

struct SkosList
{
    Term scheme; ///< The first concept scheme, where the graph has one.
    QString english;
    QString dutch;
    QString version;
    QList<Concept> concepts; ///< In the graph's order.
};

/// Reads the concepts of any SKOS graph. Refuses one in which no concept has a label.
Result<SkosList> readSkos(const Graph &graph);

} // namespace steward
