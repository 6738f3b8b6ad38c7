#pragma once

#include "core/shacl/conformance.h"
#include "core/shacl/finding.h"
#include "core/shacl/shapes.h"
#include "core/shacl/subclasses.h"
#include "core/shacl/suspects.h"

namespace steward {

/// Checks a graph against SHACL Core shapes. It remembers answers, so make a new one after the
/// graph has changed; that is cheap.
class Validator
{
public:
    /// `declaredSubclasses` holds rdfs:subClassOf triples that count besides those in `data`.
    Validator(const Shapes &shapes, const Graph &data, const Graph *declaredSubclasses = nullptr);
    Q_DISABLE_COPY_MOVE(Validator)

    /// Every term that a shape may target, in the order of the data.
    QList<Term> candidates() const;
    /// The findings of all shapes that target `focus`.
    QList<Finding> validate(Term focus);
    QList<Finding> validate(Term focus, Suspects suspects);
    QList<Finding> validate(Term focus, const Shape &shape);
    QList<Finding> validateAll();
    bool conforms(Term node, const Shape &shape) { return m_conformance.conforms({node, &shape}); }

private:
    class Check;

    QVarLengthArray<const Shape *> shapesTargeting(Term focus) const;

    using ShapeIndex = QHash<Term, QList<const Shape *>>;

    const Graph &m_data;
    Subclasses m_classes;
    Conformance m_conformance;
    QList<Term> m_targetNodes;
    ShapeIndex m_byNode;
    ShapeIndex m_byClass;
    ShapeIndex m_bySubjectOf;
    ShapeIndex m_byObjectOf;
};

} // namespace steward
