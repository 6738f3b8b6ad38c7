#include "tests/support/fdp/standinformats.h"

#include "core/rdf/rdfxmlreader.h"
#include "core/rdf/rdfxmlwriter.h"
#include "core/rdf/turtlereader.h"
#include "core/rdf/turtlewriter.h"

#include <QDateTime>
#include <QJsonObject>

namespace steward::testing::standin {
namespace {

constexpr auto turtleType = "text/turtle";
constexpr auto rdfXmlType = "application/rdf+xml";

/// Empty where the request names no syntax of RDF.
QByteArray namedRdfType(const StandInRequest &request)
{
    const QMap<QString, QByteArray> known{
        {"ttl", turtleType}, {"rdf", rdfXmlType}, {"n3", "text/n3"}};
    if (request.query.hasQueryItem("format"))
        return known.value(request.query.queryItemValue("format"));
    for (const QByteArray &accepted : request.headers.value("accept").split(',')) {
        QByteArray type = accepted.split(';').first().trimmed();
        if (!known.key(type).isEmpty())
            return type;
    }
    return {};
}

Graph withFreshBlanks(const Graph &graph)
{
    QHash<Term, Term> fresh;
    const auto renamed = [&fresh](Term node) {
        if (node.isBlank() && !fresh.contains(node))
            fresh.insert(node, Term::blank());
        return fresh.value(node, node);
    };
    Graph result;
    for (const Triple &triple : graph.triples())
        result.add({renamed(triple.subject), triple.predicate, renamed(triple.object)});
    return result;
}

} // namespace

std::optional<Graph> graphIn(const StandInRequest &request, Term base)
{
    const auto parsed = request.headers.value("content-type") == rdfXmlType
                            ? readRdfXml(request.body, base.utf8())
                            : readTurtle(request.body, base.utf8());
    return parsed ? std::optional(parsed->graph) : std::nullopt;
}

StandInReply rdfReply(const StandInRequest &request, const Graph &graph, int status)
{
    QByteArray type = namedRdfType(request);
    if (type.isEmpty() && !request.headers.value("accept", "*/*").contains("*/*"))
        return {406};
    if (type.isEmpty())
        type = turtleType;
    const Graph written = withFreshBlanks(graph);
    const Result<QByteArray> text =
        type == rdfXmlType ? writeRdfXml(written) : writeTurtle(written);
    return text ? StandInReply{status, *text, {{"Content-Type", type}}}
                : jsonError(500, text.error().text);
}

StandInReply jsonReply(const QJsonDocument &json, int status)
{
    return {status, json.toJson(QJsonDocument::Compact), {{"Content-Type", "application/json"}}};
}

StandInReply jsonError(int status, const QString &message)
{
    const QMap<int, QString> reasons{{400, "Bad Request"},
                                     {401, "Unauthorized"},
                                     {403, "Forbidden"},
                                     {404, "Not Found"},
                                     {500, "Internal Server Error"}};
    const QJsonObject error{{"timestamp", QDateTime::currentMSecsSinceEpoch()},
                            {"status", status},
                            {"error", reasons.value(status)},
                            {"message", message}};
    return jsonReply(QJsonDocument(error), status);
}

StandInReply errorReply(const StandInRequest &request, int status, const QString &message)
{
    const QByteArray type = namedRdfType(request);
    return type.isEmpty() ? jsonError(status, message)
                          : StandInReply{status, message.toUtf8(), {{"Content-Type", type}}};
}

} // namespace steward::testing::standin
