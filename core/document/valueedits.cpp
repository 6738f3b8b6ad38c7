#include "core/document/valueedits.h"

#include "core/rdf/namespaces.h"

namespace steward {

Edit replaceValue(const Records &records, const Field &field, const Triple &old, Term value)
{
    const Graph &graph = records.graph();
    Edit edit;
    if (old.object == value)
        return edit;
    // A class with a form needs more than a type, so there the steward must describe the record.
    const bool statesClass =
        field.requiredClass && (field.targets.isEmpty() || field.editor == Editor::Choice);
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

} // namespace steward
