#include "core/profile/shapereading.h"

namespace steward {
namespace {

bool isChoice(Component component)
{
    return component == Component::Or || component == Component::Xone;
}

bool isInheritance(Component component)
{
    return component == Component::And || component == Component::Node;
}

void collectProperties(const Shape &owner, bool isAlternative, QSet<const Shape *> &seen,
                       QList<PropertyUse> &uses)
{
    for (const Constraint &constraint : owner.constraints) {
        const Component component = constraint.component;
        if (component != Component::Property && !isChoice(component) && !isInheritance(component))
            continue;
        for (const Shape *inner : constraint.shapes) {
            if (seen.contains(inner))
                continue;
            seen.insert(inner);
            if (inner->path)
                uses.append({inner, &owner, isAlternative || isChoice(component)});
            else
                collectProperties(*inner, isAlternative || isChoice(component), seen, uses);
        }
    }
}

void appendNew(QList<Term> &terms, Term term)
{
    if (!terms.contains(term))
        terms.append(term);
}

} // namespace

QList<PropertyUse> propertiesOf(const Shape &nodeShape)
{
    if (nodeShape.path)
        return {{&nodeShape, &nodeShape, false}};
    QList<PropertyUse> uses;
    QSet<const Shape *> seen{&nodeShape};
    collectProperties(nodeShape, false, seen, uses);
    return uses;
}

QList<Term> editableProperties(const Shape &shape)
{
    if (!shape.path)
        return {};
    const Path &path = *shape.path;
    if (path.predicate())
        return {path.predicate()};
    QList<Term> properties;
    for (const Path &part : path.parts()) {
        if (path.kind() != Path::Kind::Alternative || !part.predicate())
            return {};
        properties.append(part.predicate());
    }
    return properties;
}

void ValueRange::add(const Shape &shape)
{
    QSet<const Shape *> seen;
    add(shape, true, seen);
}

void ValueRange::add(const Shape &shape, bool binds, QSet<const Shape *> &seen)
{
    using enum Component;
    seen.insert(&shape);
    for (const Constraint &constraint : shape.constraints) {
        const Component component = constraint.component;
        if (component == Datatype) {
            appendNew(datatypes, constraint.parameter);
            mentionsLiterals = true;
        } else if (component == Class) {
            appendNew(classes, constraint.parameter);
            mentionsNodes = true;
        } else if (component == NodeKind) {
            mentionsLiterals |= constraint.allows(Term::Kind::Literal);
            mentionsNodes |=
                constraint.allows(Term::Kind::Iri) || constraint.allows(Term::Kind::Blank);
        } else if (component == In) {
            const bool narrows = binds && !members.isEmpty();
            if (narrows)
                members.removeIf([&](Term member) { return !constraint.termSet.contains(member); });
            else
                members += constraint.terms;
        } else if (component == LanguageIn) {
            languages.clear();
            for (const Term language : constraint.terms)
                languages.append(language.text());
        } else if (component == UniqueLang) {
            hasUniqueLanguages = true;
        } else if (isChoice(component) || isInheritance(component)) {
            for (const Shape *inner : constraint.shapes) {
                if (inner->path || !propertiesOf(*inner).isEmpty())
                    forms.push_back(inner);
                else if (!seen.contains(inner))
                    add(*inner, binds && isInheritance(component), seen);
            }
        } else if (binds && component >= MinExclusive && component <= Pattern) {
            rules.push_back(&constraint);
        }
    }
}

} // namespace steward
