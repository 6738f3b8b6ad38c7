#include "core/rdf/graphbuilder.h"

#include <QThreadPool>

namespace steward {

GraphBuilder::GraphBuilder() = default;
GraphBuilder::~GraphBuilder() = default;

void GraphBuilder::add(const Triple &triple)
{
    constexpr size_t batchSize = 8192;
    m_batch.push_back(triple);
    if (m_batch.size() < batchSize)
        return;
    if (!m_indexer) {
        m_indexer = std::make_unique<QThreadPool>();
        m_indexer->setMaxThreadCount(1);
    }
    m_indexer->start([this, batch = std::move(m_batch)] { index(batch); });
    m_batch = {};
    m_batch.reserve(batchSize);
}

Graph GraphBuilder::finish()
{
    m_indexer.reset();
    index(m_batch);
    return std::move(m_graph);
}

void GraphBuilder::index(const std::vector<Triple> &batch)
{
    for (const Triple &triple : batch)
        m_graph.add(triple);
}

} // namespace steward
