#pragma once

#include "core/shacl/shape.h"

namespace steward {

/// A property shape as a node shape brings it in.
struct PropertyUse
{
    const Shape *shape;
    const Shape *owner;
    bool isAlternative; ///< It is one branch of sh:or or sh:xone, so its counts do not bind.
};

/// The property shapes of a node shape, with those that it inherits through sh:and and sh:node.
QList<PropertyUse> propertiesOf(const Shape &nodeShape);

/// The properties that a form writes for a path: one, or the choices of an alternative path.
/// Empty for any other path, which is checked but has no field.
QList<Term> editableProperties(const Shape &shape);

/// What the constraints of property shapes say about the values, for choosing an editor.
struct ValueRange
{
    QList<Term> datatypes;
    QList<Term> classes;
    QList<Term> members; ///< From sh:in.
    QStringList languages;
    std::vector<const Shape *> forms; ///< Node shapes with properties of their own.
    std::vector<const Constraint *> rules;
    bool mentionsNodes = false;
    bool mentionsLiterals = false;
    bool hasUniqueLanguages = false;

    void add(const Shape &shape);
    bool onlyLiterals() const { return mentionsLiterals && !mentionsNodes; }
    bool onlyNodes() const { return mentionsNodes && !mentionsLiterals; }

private:
    void add(const Shape &shape, bool binds, QSet<const Shape *> &seen);
};

} // namespace steward
