#include "tests/support/fdp/standinreading.h"

#include "tests/support/fdp/standinadditions.h"

namespace steward::testing::standin {
namespace {

std::optional<StandInReply> faultOfChildLinks(const Call &call, const Record &record)
{
    for (const Term child : record.children()) {
        if (!call.server.store.find(child))
            return call.error(404, "Metadata info '" + child.text() + "' was not found");
    }
    return {};
}

QString stateName(const Record &record)
{
    return record.isPublished ? "PUBLISHED" : "DRAFT";
}

QByteArray pageLinks(const QString &address, qsizetype page, qsizetype size, qsizetype count)
{
    const qsizetype last = (count + size - 1) / size - 1;
    QStringList links;
    const auto add = [&](const QString &relation, qsizetype number) {
        links.append('<' + address + QStringLiteral("?page=%1&size=%2>; ").arg(number).arg(size)
                     + "rel=" + '"' + relation + '"');
    };
    add("first", 0);
    add("last", last);
    if (page > 0 && page <= last)
        add("prev", page - 1);
    if (page < last)
        add("next", page + 1);
    return links.join(", ").toUtf8();
}

} // namespace

StandInReply readRecord(const Call &call, const Record &record)
{
    if (const auto fault = faultOfChildLinks(call, record))
        return *fault;
    return rdfReply(call.request, servedGraph(call.server.store, record, call.user != nullptr));
}

StandInReply readMeta(const Call &call, const Record &record)
{
    if (const auto fault = faultOfChildLinks(call, record))
        return *fault;
    const Store &store = call.server.store;
    QJsonObject path;
    for (const Record *step = &record; step; step = store.find(step->parent())) {
        const Term parent = step->parent();
        path.insert(step->iri.text(),
                    QJsonObject{{"resourceDefinitionUuid", step->type->uuid()},
                                {"title", step->title()},
                                {"parent", parent ? QJsonValue(parent.text()) : QJsonValue()}});
    }
    QJsonObject member{{"user", QJsonValue()}, {"membership", QJsonValue()}};
    if (call.user && call.user->email == record.owner)
        member = {{"user", call.user->json()}, {"membership", QJsonObject{{"name", "Owner"}}}};
    QJsonObject children;
    for (const Term child : record.children())
        children.insert(child.text(), stateName(*store.find(child)));
    const QJsonObject state{{"current", stateName(record)}, {"children", children}};
    return jsonReply(
        QJsonDocument(QJsonObject{{"member", member},
                                  {"state", call.user ? QJsonValue(state) : QJsonValue()},
                                  {"path", path}}));
}

StandInReply readPage(const Call &call, const Record &record, const QString &childPrefix)
{
    const Type *type = typeWithPrefix(childPrefix);
    if (!type)
        return call.unknownPrefix(childPrefix);
    const Term relation = record.type->relationTo(*type);
    if (!relation)
        return rdfReply(call.request, {});

    QList<const Record *> children;
    for (const Term iri : record.graph.objects(record.iri, relation)) {
        const Record *child = call.server.store.find(iri);
        if (child && (child->isPublished || call.user))
            children.append(child);
    }
    std::ranges::stable_sort(children, {}, &Record::title);
    const qsizetype page = call.request.query.queryItemValue("page").toUInt();
    const qsizetype askedSize = call.request.query.queryItemValue("size").toUInt();
    const qsizetype size = askedSize > 0 ? askedSize : 10;
    Graph graph;
    for (const Record *child : children.mid(page * size, size))
        graph.addAll(child->graph);
    StandInReply reply = rdfReply(call.request, graph);
    reply.headers.insert(
        "Link", pageLinks(record.iri.text() + "/page/" + childPrefix, page, size, children.size()));
    return reply;
}

} // namespace steward::testing::standin
