#pragma once

#include "core/profile/field.h"

namespace steward {

enum class Role {
    Main,   ///< Has an IRI, a form of its own and a place in the tree.
    Shared, ///< Is edited in place, and can be picked for several records: an agent.
    Part,   ///< Is edited in place only: a period.
};

/// A kind of record, with the fields of every shape that applies to it.
struct RecordClass
{
    Term iri; ///< None for a shape that names no class.
    /// Superclasses that the profile knows, nearest first. A new record is given these types too,
    /// since a catalogue does not know an extension's class tree.
    QList<Term> parents;
    std::vector<const Shape *> shapes;

    QString label;
    QString plural;
    QString help;
    double order = 0;
    Role role = Role::Main;
    bool startsFile = false;
    QList<Term> titleProperties;
    bool joinsTitle = false; ///< They are parts of one title, rather than alternatives.
    QStringList lookUps;     ///< The online services that can fill in such a record.

    /// In form order: mandatory ones first, the rest by group.
    std::vector<Field> fields;

    /// Its label in every language, English first, and then its plurals. Sheets and settings know
    /// it by these.
    QStringList names;

    const Field *field(Term property) const
    {
        const auto found = std::ranges::find_if(
            fields, [&](const Field &each) { return each.properties.contains(property); });
        return found == fields.end() ? nullptr : &*found;
    }

    bool isA(const RecordClass &other) const
    {
        return this == &other || parents.contains(other.iri);
    }
};

} // namespace steward
