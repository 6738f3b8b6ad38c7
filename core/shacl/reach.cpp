#include "core/shacl/reach.h"

#include "core/rdf/namespaces.h"

namespace steward {

Reach::Reach(const Shapes &shapes)
{
    for (const Shape &shape : shapes.all()) {
        m_subjectTargets.unite({shape.targets.subjectsOf.begin(), shape.targets.subjectsOf.end()});
        if (!shape.path)
            continue;
        if (!shape.predicate() || shape.find(Component::Closed))
            shape.path->collectSteps(m_readThrough, m_readThrough);
        for (const Constraint &constraint : shape.constraints) {
            for (const auto *nested : {&constraint.shapes, &constraint.siblings})
                m_valueShapes[shape.predicate()] +=
                    QList<const Shape *>(nested->begin(), nested->end());
        }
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
    return affected(data, edit, [](Term) { return false; });
}

QSet<Term> Reach::affected(const Graph &data, const Edit &edit,
                           const std::function<bool(Term)> &isUnchanged) const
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
        if (triple.predicate == rdf::type) {
            reachAlong(data.incoming(triple.subject), m_classChecked);
            reachAlong(data.incoming(triple.subject), m_forward);
        }
    }
    while (!pending.isEmpty()) {
        const Term node = pending.takeLast();
        if (!isUnchanged(node))
            reachAlong(data.incoming(node), m_forward);
        reachAlong(data.outgoing(node), m_backward);
    }
    // An object may have become a target, or stopped being one.
    for (const Triple &triple : changed)
        reached.insert(triple.object);
    return reached;
}

std::optional<QList<const Shape *>> Reach::shapesSeeing(const Graph &data, Term node) const
{
    QList<const Shape *> shapes;
    for (const Graph::Property &use : data.incoming(node)) {
        if (m_readThrough.contains(use.predicate))
            return std::nullopt;
        shapes += m_valueShapes.value(use.predicate);
    }
    std::ranges::sort(shapes);
    shapes.erase(std::unique(shapes.begin(), shapes.end()), shapes.end());
    return shapes;
}

QSet<Term> Reach::retargeted(const Graph &data, const Edit &edit) const
{
    QSet<Term> nodes;
    QHash<Triple, qsizetype> addedTo;
    for (const auto &[subject, predicate, object] : edit.added) {
        if (m_subjectTargets.contains(predicate)
            && ++addedTo[{subject, predicate}] == std::ssize(data.objects(subject, predicate)))
            nodes.insert(subject);
    }
    for (const Triple &triple : edit.removed + edit.added) {
        nodes.insert(triple.object);
        if (triple.predicate == rdf::type)
            nodes.insert(triple.subject);
    }
    return nodes;
}

} // namespace steward
