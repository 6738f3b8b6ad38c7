#include "core/fdp/recordbody.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/profile/annotations.h"
#include "core/rdf/iri.h"
#include "core/rdf/turtlewriter.h"
#include "core/rdf/xsd.h"

#include <QUrl>

#include <algorithm>

namespace steward {
namespace {

/// The server would take such a node for the record, or keep it as a stray copy of another.
bool isRecordOfItsOwn(const Graph &file, Term node, const FdpType &type)
{
    static const QList<Term> kinds{fdp::catalogue, fdp::dcat("Dataset"), fdp::dcat("DatasetSeries"),
                                   fdp::dcat("DataService")};
    return std::ranges::any_of(file.objects(node, rdf::type), [&](Term own) {
        return kinds.contains(own) || type.classes.contains(own);
    });
}

bool isUnreadableIri(Term term)
{
    return term.isIri()
           && (std::ranges::any_of(term.utf8(), isForbiddenInIri)
               || (!term.utf8().empty() && !QUrl(term.text(), QUrl::StrictMode).isValid()));
}

QStringList warningsOnValues(const Graph &body)
{
    QStringList warnings;
    for (const auto &[subject, predicate, value] : body.triples()) {
        const QString field = compactName(predicate);
        const QString shown = shortened(value.text());
        const bool needsIri = predicate == fdp::licence || predicate == fdp::language
                              || predicate == fdp::accessRights;
        if (isUnreadableIri(value) || (value.isLiteral() && !isWellFormed(value)))
            warnings.append(Tr::tr("The server may fail on '%1' in %2, which is not well formed.")
                                .arg(shown, field));
        else if (subject == RecordBody::self()
                 && (needsIri ? !value.isIri() : predicate == fdp::title && !value.isLiteral()))
            warnings.append(Tr::tr("The server may fail on '%1' in %2, which is not the kind of "
                                   "value that it expects.")
                                .arg(shown, field));
        else if (value.isIri() && !value.utf8().empty() && !value.utf8().starts_with('#')
                 && !isAbsoluteIri(value.utf8()))
            warnings.append(Tr::tr("The address '%1' in %2 is incomplete, and the server will "
                                   "complete it with its own.")
                                .arg(shown, field));
    }
    return warnings;
}

QStringList warningsOnDefaults(const Graph &file, Term record, const FdpType &type)
{
    QStringList warnings;
    if (!file.object(record, fdp::licence))
        warnings.append(Tr::tr("It has no licence, so the server will give it a default one, "
                               "usually CC0: free for anyone to use."));
    if (!file.object(record, fdp::accessRights))
        warnings.append(Tr::tr(
            "It has no access rights, so the server will state that access is unrestricted."));
    if (!file.object(record, fdp::title))
        warnings.append(Tr::tr("It has no title, on which the server may fail."));
    for (const Term own : file.objects(record, rdf::type)) {
        if (!type.classes.contains(own))
            warnings.append(Tr::tr("The server will drop its type %1.").arg(compactName(own)));
    }
    if (file.object(record, rdfs::label))
        warnings.append(Tr::tr("The server will replace its label by its title."));
    const auto isFilled = [&](Term property) { return bool(file.object(record, property)); };
    if (type.classes.contains(fdp::catalogue)
        && std::ranges::any_of(fdp::overwrittenOnCatalogues, isFilled))
        warnings.append(Tr::tr(
            "The server will replace its release date, date of change and theme list by its own."));
    return warnings;
}

} // namespace

RecordBody::RecordBody(const Graph &file, Term record, const FdpType &type, Term parent,
                       const QHash<Term, Term> &remotes)
{
    static const Term accessService = fdp::dcat("accessService");
    const auto named = [&](Term term) {
        return term == record ? self() : remotes.value(term) ? remotes[term] : term;
    };
    for (const Term own : type.classes)
        graph.add({self(), rdf::type, own});
    if (parent)
        graph.add({self(), fdp::isPartOf, parent});

    QList<Term> nodes{record};
    QSet<Term> seen{record};
    for (qsizetype index = 0; index < nodes.size(); ++index) {
        for (const auto &[subject, predicate, value] : file.triplesOf(nodes[index])) {
            // The shapes ask for the class of a distribution's service, so its description goes
            // along.
            const bool staysBehind =
                predicate != accessService
                && (remotes.contains(value) || isRecordOfItsOwn(file, value, type));
            const bool isPending = value != record && remotes.contains(value) && !remotes[value];
            // The server makes the links between its records itself, and takes any dct:isPartOf for
            // the parent.
            const bool isTreeLink = predicate == fdp::isPartOf
                                    || (subject == record && type.linksChildrenBy(predicate));
            // A web page may have the same address as the record, and stays that page.
            const bool isPage = value.isIri() && glossary().object(predicate, st("webPage"));
            awaitsRecords = awaitsRecords || (isPending && !isTreeLink && !isPage);
            if (isTreeLink
                || (value.isBlank() && value != record && staysBehind && !remotes.value(value))) {
                if (!remotes.contains(value) && value != parent)
                    leftOut.append({subject, predicate, value});
                continue;
            }
            // The server would take any node of the record's own classes for the record.
            if (predicate == rdf::type && (subject == record || type.classes.contains(value)))
                continue;
            graph.add({named(subject), predicate, isPage ? value : named(value)});
            if (value.isNode() && !staysBehind && !seen.contains(value)) {
                seen.insert(value);
                nodes.append(value);
            }
        }
    }
    warnings += warningsOnDefaults(file, record, type) + warningsOnValues(graph);
}

QByteArray RecordBody::turtle(const QList<Triple> &childLinks) const
{
    Graph whole = graph;
    for (const Triple &link : childLinks)
        whole.add({self(), link.predicate, link.object});
    // The server takes the first title that it finds, on whatever subject.
    return writeTurtle(whole, {},
                       {.rankOfRecord = [](Term subject) { return subject == self() ? 0 : 1; }});
}

} // namespace steward
