#pragma once

#include "core/shacl/shape.h"

namespace steward {

/// One thing that is wrong with a node. It points into the Shapes that found it.
struct Finding
{
    Severity severity = Severity::Error;
    Term focus;
    Term property; ///< None where the finding is about the node itself or a complex path.
    Term value;
    /// A SHACL component without `ConstraintComponent`, or the name of a check of our own.
    QLatin1String constraint;

    const Shape *shape = nullptr;
    const Constraint *rule = nullptr;
    /// What is wrong, from a check of our own. Findings from shapes are put in words when shown.
    QString text;
    /// Why the value of a Node finding does not conform.
    std::vector<Finding> details;

    bool is(Component component) const { return rule && rule->component == component; }
    const Path *complexPath() const
    {
        return !property && shape && shape->path ? &*shape->path : nullptr;
    }

    friend bool operator==(const Finding &, const Finding &) = default;
};

} // namespace steward
