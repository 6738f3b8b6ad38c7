#include "tests/support/fdp/standinwriting.h"

#include "tests/support/fdp/standinshapes.h"

#include <QUuid>

namespace steward::testing::standin {
namespace {

constexpr auto unreadable = "Unable to read RDF (parse exception)";

Term firstSubjectOfType(const Graph &body, const Type &type)
{
    for (const Triple &triple : body.triples()) {
        if (triple.predicate == rdf::type && type.classes.contains(triple.object))
            return triple.subject;
    }
    return {};
}

/// References to `subject` are left to dangle, as the server leaves them.
void adoptBody(Record &record, const Graph &body, Term subject)
{
    for (const Triple &triple : body.triples()) {
        record.graph.add({triple.subject == subject ? record.iri : triple.subject, triple.predicate,
                          triple.object});
    }
    setValues(record.graph, record.iri, rdf::type, record.type->classes);
    for (const Type::Child &child : record.type->children)
        setValues(record.graph, record.iri, child.relation, {});
}

/// The server takes an IRI on another host for a prefix that it does not know.
QString prefixIn(Term iri, Term root)
{
    const QString start = root.text() + '/';
    if (iri.text().startsWith(start))
        return iri.text().sliced(start.size()).section('/', 0, 0);
    return iri == root ? QString() : iri.text();
}

std::optional<StandInReply> faultOfRightToCreate(const Call &call, const Record &record)
{
    if (record.type->prefix == "catalog")
        return {};
    if (!record.parent())
        return call.error(400, "Metadata has no parent");
    const QString prefix = prefixIn(record.parent(), call.server.store.root());
    if (!typeWithPrefix(prefix))
        return call.unknownPrefix(prefix);
    if (!call.mayWrite(call.server.store.find(record.parent())))
        return call.error(403, "You are not allow to add new entry");
    return {};
}

std::optional<StandInReply> faultOfContent(const Call &call, const Record &record)
{
    if (const auto report = rejectionOf(record.graph, *call.server.shapes))
        return rdfReply(call.request, *report, 400);
    if (record.type->prefix.isEmpty())
        return {};
    if (!record.parent())
        return call.error(400, "Not parent uri");
    const QString prefix = prefixIn(record.parent(), call.server.store.root());
    const Type *type = typeWithPrefix(prefix);
    if (!type)
        return call.unknownPrefix(prefix);
    if (!type->relationTo(*record.type))
        return call.error(400, "Parent is not of correct type (RD: " + type->name + ')');
    if (!call.server.store.find(record.parent())) {
        return call.error(400, "Parent is not of type (missing type: " + type->classes.last().text()
                                   + ')');
    }
    return {};
}

} // namespace

StandInReply createRecord(const Call &call, const QString &prefix)
{
    if (!call.user)
        return call.error(403, "You have to be login at first");
    const Type *type = typeWithPrefix(prefix);
    if (!type || prefix.isEmpty())
        return call.unknownPrefix(prefix);
    const QString iri = call.server.store.root().text() + '/' + prefix + '/'
                        + QUuid::createUuid().toString(QUuid::WithoutBraces);
    Record record{.iri = Term::iri(iri), .type = type, .owner = call.user->email};
    const auto body = graphIn(call.request, record.iri);
    if (!body)
        return call.error(400, unreadable);
    const Term subject = firstSubjectOfType(*body, *type);
    if (!subject)
        return call.error(400, "Validation failed (no rdf:type was provided)");
    adoptBody(record, *body, subject);
    if (const auto fault = faultOfRightToCreate(call, record))
        return *fault;
    if (const auto fault = faultOfContent(call, record))
        return *fault;
    StandInReply reply = rdfReply(call.request, call.server.store.create(record).graph, 201);
    reply.headers.insert("Location", iri.toUtf8());
    return reply;
}

StandInReply replaceRecord(const Call &call, Record &record)
{
    const auto body = graphIn(call.request, record.iri);
    if (!body)
        return call.error(400, unreadable);
    if (!call.mayWrite(&record))
        return {403};
    if (const auto fault = faultOfContent(call, {record.iri, record.type, *body}))
        return *fault;
    call.server.store.replace(record, *body);
    return rdfReply(call.request, record.graph);
}

StandInReply changeState(const Call &call, Record &record)
{
    const QJsonDocument sent = QJsonDocument::fromJson(call.request.body);
    const QString state = sent.object().value("current").toString();
    if (state == "DRAFT")
        return call.error(400, "You can not change state to DRAFT");
    if (state != "PUBLISHED")
        return {400};
    if (record.isPublished)
        return call.error(400, "Metadata is already published");
    record.isPublished = true;
    return jsonReply(sent);
}

StandInReply deleteRecord(const Call &call, const Record &record)
{
    if (!call.user->isAdmin || record.iri == call.server.store.root())
        return {403};
    call.server.store.remove(record.iri);
    return {204};
}

} // namespace steward::testing::standin
