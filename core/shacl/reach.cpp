#include "core/shacl/reach.h"

#include "core/rdf/namespaces.h"

namespace steward {

Reach::Reach(const Shapes &shapes)
{
    for (const Shape &shape : shapes.all()) {
        if (!shape.path)
            continue;
        const bool readsOn = std::ranges::any_of(shape.constraints, [](const Constraint &each) {
            return !each.shapes.empty() || each.component == Component::Closed;
        });
        if (readsOn || !shape.predicate())
            shape.path->collectSteps(m_forward, m_backward);
        else if (shape.find(Component::Class))
            m_classChecked.insert(shape.predicate());
    }
}

bool Reach::affectsEverything(const Edit &edit)
{
    return std::ranges::any_of(edit.removed + edit.added, [](const Triple &triple) {
        return triple.predicate == rdfs::subClassOf;
    });
}

QSet<Term> Reach::affected(const Graph &data, const Edit &edit) const
{
    QSet<Term> reached;
    QList<Term> pending;
    const auto reach = [&](Term node) {
        if (!reached.contains(node)) {
            reached.insert(node);
            pending.append(node);
        }
    };
    const auto reachAlong = [&](std::span<const Graph::Property> properties,
                                const QSet<Term> &steps) {
        for (const Graph::Property &property : properties) {
            if (steps.contains(property.predicate))
                std::ranges::for_each(property.values, reach);
        }
    };

    const QList<Triple> changed = edit.removed + edit.added;
    for (const Triple &triple : changed) {
        reach(triple.subject);
        if (m_backward.contains(triple.predicate))
            reach(triple.object);
        if (triple.predicate == rdf::type)
            reachAlong(data.incoming(triple.subject), m_classChecked);
    }
    while (!pending.isEmpty()) {
        const Term node = pending.takeLast();
        reachAlong(data.incoming(node), m_forward);
        reachAlong(data.outgoing(node), m_backward);
    }
    // An object may have become a target, or stopped being one.
    for (const Triple &triple : changed)
        reached.insert(triple.object);
    return reached;
}

} // namespace steward
