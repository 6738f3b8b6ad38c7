#include "core/document/valueedits.h"

#include "core/rdf/namespaces.h"

namespace steward {

Edit replaceValue(const Records &records, const Field &field, const Triple &old, Term value)
{
    const Graph &graph = records.graph();
    Edit edit;
    if (old.object == value)
        return edit;
    // Where the class has mandatory fields, a type alone would only bring new errors.
    const RecordClass *described = records.profile().classByIri(field.requiredClass);
    const bool statesClass =
        field.requiredClass && (!described || std::ranges::none_of(described->fields, &Field::min));
    if (old.object) {
        edit.removed.append(old);
        const Triple statement{old.object, rdf::type, field.requiredClass};
        if (statesClass && graph.referenceCount(old.object) == 1
            && graph.triplesOf(old.object) == QList{statement})
            edit.removed.append(statement);
    }
    if (value) {
        edit.added.append({old.subject, old.predicate, value});
        if (statesClass && value.isIri() && !graph.object(value, rdf::type))
            edit.added.append({value, rdf::type, field.requiredClass});
    }
    return edit;
}

Edit addValue(const Records &records, const Field &field, Term node, Term value)
{
    const QList<Triple> values = field.triplesOn(records.graph(), node);
    if (std::ranges::find(values, value, &Triple::object) != values.end())
        return {};
    const bool isFull = !values.isEmpty() && values.size() >= field.max.value_or(values.size() + 1);
    return replaceValue(records, field, isFull ? values.first() : Triple{node, field.property()},
                        value);
}

} // namespace steward
