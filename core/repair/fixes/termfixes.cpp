#include "core/repair/fixes/termfixes.h"

#include "core/base/tr.h"
#include "core/document/slips.h"
#include "core/profile/annotations.h"
#include "core/profile/knownterms.h"
#include "core/rdf/prefixes.h"

namespace steward {
namespace {

template <typename MakeEdit>
QList<Fix> correctionFixes(const Records &records, Term wrong, TermUse use, MakeEdit makeEdit)
{
    const Term expanded = expandedPrefixedName(records, wrong);
    const QList<Term> corrections =
        expanded ? QList{expanded}
                 : correctionsOf(wrong, use, records.profile()).value_or(QList<Term>());
    QList<Fix> fixes;
    for (const Term right : corrections) {
        const QString from = expanded ? '<' + wrong.text() + '>' : compactName(wrong);
        fixes.append({Tr::tr("Change %1 to %2").arg(from, compactName(right)), makeEdit(right),
                      corrections.size() == 1});
    }
    return fixes;
}

Edit moveValues(const Graph &graph, Term node, Term from, Term to)
{
    Edit edit;
    for (const Term value : graph.objects(node, from))
        edit.append({{{node, from, value}}, {{node, to, value}}});
    return edit;
}

} // namespace

QList<Fix> propertyFixes(const Records &records, Term node, Term property)
{
    return correctionFixes(records, property, TermUse::Property, [&](Term right) {
        return moveValues(records.graph(), node, property, right);
    });
}

QList<Fix> termFixes(const Records &records, const Triple &triple)
{
    const Term value = triple.object;
    if (const Term type = value.isLiteral() && triple.predicate == rdf::type
                              ? expandName(value.text(), records.prefixes())
                              : Term())
        return {{Tr::tr("Store '%1' as a link").arg(value.text()),
                 {{triple}, {{triple.subject, rdf::type, type}}},
                 true}};
    if (!value.isLiteral() && triple.predicate != rdf::type)
        return {};
    return correctionFixes(records, value.isLiteral() ? value.datatype() : value,
                           value.isLiteral() ? TermUse::Datatype : TermUse::Class, [&](Term right) {
                               const Term mended =
                                   value.isLiteral() ? Term::literal(value.utf8(), right) : right;
                               return Edit{{triple}, {{triple.subject, triple.predicate, mended}}};
                           });
}

QList<Fix> misnamedFieldFixes(const Records &records, Term node, Term missing)
{
    for (const Term mistaken : glossary().objects(missing, st("mistakenAs"))) {
        const Graph::Terms values = records.graph().objects(node, mistaken);
        if (!values.empty() && !records.fieldOf(node, mistaken)
            && std::ranges::all_of(values, &Term::isLiteral)) {
            return {{Tr::tr("Change %1 to %2").arg(compactName(mistaken), compactName(missing)),
                     moveValues(records.graph(), node, mistaken, missing), true}};
        }
    }
    return {};
}

} // namespace steward
