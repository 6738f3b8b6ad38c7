#pragma once

#include "core/rdf/graph.h"

#include <memory>

class QThreadPool;

namespace steward {

/// Indexes triples on another core while they are still being parsed. For a few, it uses none.
class GraphBuilder
{
public:
    GraphBuilder();
    ~GraphBuilder();
    Q_DISABLE_COPY_MOVE(GraphBuilder)

    void add(const Triple &triple);
    Graph finish();

private:
    void index(const std::vector<Triple> &batch);

    Graph m_graph;
    std::vector<Triple> m_batch;
    std::unique_ptr<QThreadPool> m_indexer; ///< One thread, so that the order is kept.
};

} // namespace steward
