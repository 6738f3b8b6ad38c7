#include "core/fdp/fetching.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/fdp/recordbody.h"
#include "core/fdp/remotecontent.h"
#include "core/profile/annotations.h"
#include "core/rdf/blankcontents.h"
#include "core/rdf/rdffile.h"
#include "core/remote/httpfaults.h"

namespace steward {
namespace {

using ServedRecords = QList<std::pair<Term, Graph>>;

/// Removes triples, and the blank nodes that only they lead to.
void dropWithParts(Graph &graph, QList<Triple> triples)
{
    while (!triples.isEmpty()) {
        const Triple triple = triples.takeLast();
        graph.apply({.removed = {triple}});
        if (triple.object.isBlank() && graph.incoming(triple.object).empty())
            triples += graph.triplesOf(triple.object);
    }
}

/// Each record has its own copy of what it shares with others, such as its publisher. Added up,
/// the blank nodes in those would double, and an old copy of a record would mix with the record.
Graph merged(const ServedRecords &records, const QHash<Term, Term> &remotes)
{
    Graph whole;
    QSet<std::pair<std::pair<Term, Term>, size_t>> known;
    for (const auto &[record, served] : records) {
        const BlankContents contents(served);
        decltype(known) seenHere;
        QList<Triple> copies;
        for (const Triple &triple : served.triples()) {
            if (triple.subject == record || !triple.subject.isIri())
                continue;
            const std::pair part(std::pair(triple.subject, triple.predicate),
                                 contents.digestOf(triple.object));
            if (remotes.contains(triple.subject)
                || (triple.object.isBlank() && known.contains(part)))
                copies.append(triple);
            else if (triple.object.isBlank())
                seenHere.insert(part);
        }
        known.unite(seenHere);
        Graph own = served;
        dropWithParts(own, copies);
        whole.addAll(own);
    }
    return whole;
}

} // namespace

Result<Fetched> fetchRecords(const FdpClient &client, const QList<Term> &records, FetchDepth depth)
{
    Fetched fetched;
    ServedRecords contents;
    QList<Term> wanted = records;
    QSet<Term> known(records.begin(), records.end());
    QHash<Term, Term> remotes;
    QHash<Term, QString> digests;
    for (qsizetype index = 0; index < wanted.size(); ++index) {
        Progress::current().begin(Tr::tr("Fetching"), wanted.size());
        Progress::current().advance(index);
        const Term record = wanted[index];
        if (remotes.contains(record))
            continue;
        const FdpType *type = client.typeOf(record);
        const Result<std::optional<Graph>> read =
            type ? client.read(record) : std::optional<Graph>();
        if (!read)
            return read.error();
        const std::optional<Graph> &served = *read;
        if (!served && index < records.size())
            return Error{Tr::tr("The server has no record %1.").arg(record.text())};
        if (!served) {
            fetched.content.notices.append(
                Tr::tr("%1 is linked to, but is no record on this server.").arg(record.text()));
            continue;
        }
        contents.append({record, withoutBookkeeping(*served, record, client.root())});
        remotes.insert(record, record);
        digests.insert(record, digestOfServed(client, *served, record));
        // The containers also list drafts that we may not read; the links themselves do not.
        for (const Triple &link :
             depth == FetchDepth::WithChildren ? served->triplesOf(record) : QList<Triple>()) {
            if (type->linksChildrenBy(link.predicate) && !known.contains(link.object)) {
                known.insert(link.object);
                wanted.append(link.object);
            }
        }
    }
    fetched.content.graph = merged(contents, remotes);
    const Graph &graph = fetched.content.graph;
    for (const auto &[record, seen] : digests.asKeyValueRange()) {
        const Term parent = graph.object(record, fdp::isPartOf);
        const RecordBody body(graph, record, *client.typeOf(record), parent, remotes);
        fetched.links.set(client.root(), record.text(),
                          {record.text(), parent.text(),
                           stableText(graph.objects(record, fdp::title)).text(),
                           digestOf(body.graph), seen});
    }
    return fetched;
}

Result<Fetched> fetchAddress(const QUrl &address,
                             const std::function<QByteArray(const QUrl &)> &secretFor,
                             HttpLimits limits)
{
    Progress::current().begin(Tr::tr("Fetching"));
    const Result<HttpReply> reply = exchange(
        {address,
         {{"Accept",
           "text/turtle, application/n-triples;q=0.9, application/rdf+xml;q=0.8, */*;q=0.1"}}},
        limits);
    if (!reply)
        return reply.error();
    // A draft is refused, and anything else from such a server bears its mark.
    const bool mayBeFdp = reply->status == 403 || reply->body.contains("fdp-o#");
    Result<FdpClient> client = mayBeFdp ? FdpClient::open(address, {}, limits) : Error();
    if (const Term record = client ? client->recordAt(address.toString()) : Term()) {
        const bool mayUseSecret = secretFor && checkIsSafeForSecrets(client->address());
        if (const Result<> accepted =
                client->useSecret(mayUseSecret ? secretFor(client->address()) : QByteArray());
            !accepted)
            return accepted.error();
        return fetchRecords(*client, {record}, FetchDepth::WithChildren);
    }
    if (const Result<> usable = checkHoldsData(*reply); !usable)
        return usable.error();
    const QByteArray base = reply->url.adjusted(QUrl::RemoveUserInfo).toEncoded();
    Result<ParsedRdf> parsed = readRdf(reply->body, base.toStdString());
    if (!parsed)
        return Error{parsed.error().describedAt(address.toDisplayString())};
    // In a file of its own, the text would complete its relative addresses in another way.
    if (!parsed->layout.relativeSpellings.isEmpty())
        parsed->turtle.reset();
    return Fetched{std::move(*parsed)};
}

} // namespace steward
