#include "core/rdf/ntripleswriter.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/termspelling.h"

namespace steward {

QByteArray writeNTriples(const Graph &graph, const Layout &layout, std::string_view base)
{
    BlankLabels labels;
    const auto spell = [&](Term term) {
        if (term.isLiteral())
            return quoted(term.utf8(), false);
        return term.isBlank() ? labels(term) : bracketed(resolved(term, base).utf8());
    };
    QByteArray text;
    for (const Triple &triple : graph.triples()) {
        const Term object = triple.object;
        text.append(spell(triple.subject)).append(' ').append(spell(triple.predicate)).append(' ');
        text += spell(object);
        if (object.hasLanguage())
            text += '@' + object.language().toUtf8();
        else if (object.isLiteral()
                 && (object.datatype() != xsd::string || layout.explicitStrings.contains(triple)))
            text += "^^" + spell(object.datatype());
        text += " .\n";
    }
    return text;
}

} // namespace steward
