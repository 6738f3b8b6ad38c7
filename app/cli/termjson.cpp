#include "app/cli/termjson.h"

#include "core/rdf/iri.h"

namespace steward {

QJsonValue termJson(Term term, TermNames &names)
{
    if (term.isBlank() && !term.utf8().empty())
        return "_:" + term.text();
    if (term.isBlank()) {
        if (!names.unlabelled.contains(term))
            names.unlabelled.insert(term, names.unlabelled.size() + 1);
        return "_:anon" + QString::number(names.unlabelled[term]);
    }
    return term ? QJsonValue(resolved(term, names.base).text()) : QJsonValue();
}

} // namespace steward
