#pragma once

#include "core/base/result.h"
#include "core/rdf/graph.h"
#include "core/rdf/layout.h"
#include "core/rdf/writingorder.h"

namespace steward {

/// Indented RDF/XML, or what in the graph it cannot hold. Use `serialize` for text that goes into
/// a file. Raptor's own writer is not used, because it lower-cases language tags.
Result<QByteArray> writeRdfXml(const Graph &graph, const Layout &layout = {},
                               const WritingOrder &order = {});

} // namespace steward
