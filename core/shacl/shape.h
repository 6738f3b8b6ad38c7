#pragma once

#include "core/shacl/path.h"

#include <QRegularExpression>

#include <memory>

namespace steward {

class PatternMatcher;

struct Shape;

enum class Severity { Error, Warning, Hint };

/// The constraint components of SHACL Core.
enum class Component {
    Class,
    Datatype,
    NodeKind,
    MinCount,
    MaxCount,
    MinExclusive,
    MinInclusive,
    MaxExclusive,
    MaxInclusive,
    MinLength,
    MaxLength,
    Pattern,
    LanguageIn,
    UniqueLang,
    Equals,
    Disjoint,
    LessThan,
    LessThanOrEquals,
    Not,
    And,
    Or,
    Xone,
    Node,
    Property,
    QualifiedMinCount,
    QualifiedMaxCount,
    Closed,
    HasValue,
    In,
};

/// The name in SHACL, without `ConstraintComponent`.
QLatin1String nameOf(Component component);
/// The component that a property such as sh:minCount sets up.
std::optional<Component> componentOf(Term parameter);

/// One constraint, with its parameters read once. Each component uses the members that it needs.
struct Constraint
{
    Component component;
    Term parameter;
    qsizetype number = 0;
    QList<Term> terms; ///< A list parameter, or the properties that a closed shape allows.
    QSet<Term> termSet;
    QRegularExpression pattern;
    std::shared_ptr<const PatternMatcher> matcher;
    std::vector<const Shape *> shapes;
    std::vector<const Shape *> siblings; ///< For sh:qualifiedValueShapesDisjoint.

    /// For sh:nodeKind.
    bool allows(Term::Kind kind) const { return (number & (1 << int(kind))) != 0; }
};

struct Targets
{
    QList<Term> nodes;
    QList<Term> classes;
    QList<Term> subjectsOf;
    QList<Term> objectsOf;
};

struct Shape
{
    Term node;
    std::optional<Path> path;
    Targets targets;
    std::vector<Constraint> constraints;
    Severity severity = Severity::Error;
    Term severityIri;
    QList<Term> messages;
    bool isDeactivated = false;
    /// Shapes that refer to each other in a ring share a number above 0.
    int ring = 0;

    /// The property, where the path is a single one.
    Term predicate() const { return path ? path->predicate() : Term(); }
    const Constraint *find(Component component) const;
};

} // namespace steward
