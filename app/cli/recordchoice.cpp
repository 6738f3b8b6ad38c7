#include "app/cli/recordchoice.h"

#include "core/base/tr.h"
#include "core/document/fieldchange.h"
#include "core/profile/knownterms.h"
#include "core/rdf/iri.h"

#include <QSet>

namespace steward {
namespace {

/// A record may also be named as `validate` names it: by a label, or completed with the file's
/// place.
Term recordNamed(const Records &records, const QString &name, const std::string &base)
{
    const Term iri = expandName(name, records.prefixes());
    const std::string bare = QString(name).remove(u'<').remove(u'>').toStdString();
    for (const Term node : records.graph().subjects()) {
        const bool isNamed =
            node.isBlank() ? !node.utf8().empty() && "_:" + node.text() == name
                           : node == iri || node.utf8() == bare || resolved(node, base) == iri;
        if (isNamed)
            return node;
    }
    return {};
}

} // namespace

Result<QList<Term>> chosenRecords(const Call &call, const Records &records, const std::string &base)
{
    QList<Term> nodes;
    for (const QString &name : call.parser.values("record")) {
        const Term node = recordNamed(records, name, base);
        if (!node)
            return Error{Tr::tr("There is no record '%1' in the file.").arg(name)};
        nodes.append(node);
    }
    for (const QString &name : call.parser.values("class")) {
        const Term type = expandName(name, records.prefixes());
        if (!type)
            return Error{Tr::tr("'%1' names no kind of record. Write it as dcat:Dataset, or as a "
                                "whole address.")
                             .arg(name)};
        const QList<Term> members = nodesOfType(records, type);
        if (members.isEmpty())
            return Error{Tr::tr("There is no record of the kind '%1' in the file.").arg(name)};
        nodes += members;
    }
    QSet<Term> seen;
    nodes.removeIf([&seen](Term node) {
        const bool isRepeated = seen.contains(node);
        seen.insert(node);
        return isRepeated;
    });
    return nodes;
}

Result<Term> chosenProperty(const Call &call, const Records &records, const QList<Term> &nodes)
{
    const QString name = call.parser.value("field");
    const Term property = expandName(name, records.prefixes());
    if (!property)
        return Error{
            Tr::tr("'%1' names no field. Write it as dct:title, or as a whole address.").arg(name)};
    const auto isKnown = [&](Term node) {
        return records.fieldOf(node, property) || records.graph().object(node, property);
    };
    if (std::ranges::any_of(nodes, isKnown))
        return property;
    if (const auto corrections = correctionsOf(property, TermUse::Property, records.profile())) {
        return Error{corrections->isEmpty()
                         ? Tr::tr("There is no field '%1'.").arg(name)
                         : Tr::tr("There is no field '%1'. Did you mean %2?")
                               .arg(name, compactName(corrections->first(), records.prefixes()))};
    }
    call.console.note(
        Tr::tr("%1 has no field '%2' for these records.").arg(records.profile().label(), name));
    return property;
}

} // namespace steward
