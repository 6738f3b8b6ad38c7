#include "tests/support/fdp/standinroutes.h"

#include "tests/support/fdp/standinreading.h"
#include "tests/support/fdp/standinshapes.h"
#include "tests/support/fdp/standinwriting.h"

#include <QRegularExpression>

namespace steward::testing::standin {
namespace {

StandInReply signIn(const Call &call)
{
    const QJsonObject sent = QJsonDocument::fromJson(call.request.body).object();
    const QString email = sent.value("email").toString();
    const QString password = sent.value("password").toString();
    if (!email.contains('@') || password.trimmed().isEmpty())
        return jsonError(400, "Validation failed");
    if (!call.server.accounts.withPassword(email, password))
        return jsonError(401, "Invalid username/password supplied");
    const QString token = call.server.accounts.newToken(email);
    return jsonReply(QJsonDocument(QJsonObject{{"token", token}}));
}

std::optional<StandInReply> answerAboutServer(const Call &call)
{
    const QString route = call.request.method + ' ' + call.request.path;
    if (route == "POST /tokens")
        return signIn(call);
    if (route == "GET /users/current")
        return call.user ? jsonReply(QJsonDocument(call.user->json())) : StandInReply{403};
    if (route == "GET /resource-definitions")
        return jsonReply(QJsonDocument(resourceDefinitions()));
    if (route == "GET /configs/bootstrap") {
        return jsonReply(
            QJsonDocument(QJsonObject{{"persistentUrl", call.server.store.root().text()},
                                      {"resourceDefinitions", resourceDefinitions()}}));
    }
    return {};
}

StandInReply answerAboutRecords(const Call &call)
{
    const QByteArray &method = call.request.method;
    if (method == "POST")
        return createRecord(call, call.request.path.mid(1));
    if (method != "GET" && !call.user)
        return {403};

    static const QRegularExpression form(
        "^(/(?!spec$|meta$|meta/|page/)([^/]+)(?:/(?!spec$)[^/]+)?)?"
        "(/spec|/meta|/meta/state|/page/([^/]+))?/?$");
    const QRegularExpressionMatch parts = form.match(call.request.path);
    if (!parts.hasMatch())
        return {404};
    const Type *type = typeWithPrefix(parts.captured(2));
    if (!type)
        return call.unknownPrefix(parts.captured(2));
    const QString action = method + parts.captured(3);
    if (action == "GET/spec")
        return rdfReply(call.request, specOf(*type));

    const QString iri = call.server.store.root().text() + parts.captured(1);
    Record *record = call.server.store.find(Term::iri(iri));
    if (!record)
        return call.error(404, "No metadata found for the uri '" + iri + "'");
    if (!record->isPublished && !call.user)
        return call.error(403, "You are not allow to view this record in state DRAFT");
    if (action == "GET")
        return readRecord(call, *record);
    if (action == "GET/meta")
        return readMeta(call, *record);
    if (action.startsWith("GET/page/"))
        return readPage(call, *record, parts.captured(4));
    if (action == "PUT")
        return replaceRecord(call, *record);
    if (action == "PUT/meta/state")
        return changeState(call, *record);
    return action == "DELETE" ? deleteRecord(call, *record) : StandInReply{405};
}

} // namespace

StandInReply answer(Server &server, const StandInRequest &request)
{
    Call call{server, request, nullptr};
    const QByteArray scheme = "Bearer ";
    const QByteArray credential = request.headers.value("authorization");
    if (credential.startsWith(scheme)) {
        call.user = server.accounts.withSecret(credential.sliced(scheme.size()));
        if (!call.user)
            return jsonError(401, "You have to be log in");
    }
    if (const auto reply = answerAboutServer(call))
        return *reply;
    return answerAboutRecords(call);
}

} // namespace steward::testing::standin
