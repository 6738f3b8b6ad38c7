#include "core/document/hubs.h"

namespace steward {
namespace {

constexpr qsizetype fewestHubUses = 16;

} // namespace

Hubs::Hubs(const Graph &graph, const Reach &reach)
    : m_graph(graph)
    , m_reach(reach)
{}

void Hubs::noteAll(Validator &validator)
{
    m_looks.clear();
    for (const Term node : m_graph.subjects())
        looksTheSame(node, validator);
}

bool Hubs::looksTheSame(Term node, Validator &validator)
{
    const std::optional<Look> look = lookOf(node, validator);
    if (!look) {
        m_looks.remove(node);
        return false;
    }
    const bool isSame = m_looks.contains(node) && m_looks[node] == *look;
    m_looks.insert(node, *look);
    return isSame;
}

std::optional<Hubs::Look> Hubs::lookOf(Term node, Validator &validator) const
{
    if (m_graph.referenceCount(node) < fewestHubUses)
        return std::nullopt;
    const std::optional<QList<const Shape *>> shapes = m_reach.shapesSeeing(m_graph, node);
    if (!shapes)
        return std::nullopt;
    Look look;
    for (const Shape *shape : *shapes)
        look.emplaceBack(shape, validator.validate(node, *shape));
    return look;
}

} // namespace steward
