#include "core/fdp/fdpclient.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/profile/annotations.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/rdffile.h"
#include "core/remote/httpfaults.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace steward {
namespace {

constexpr char turtleType[] = "text/turtle";
constexpr char jsonType[] = "application/json";

QString withoutFinalSlash(QString text)
{
    while (text.endsWith(u'/'))
        text.chop(1);
    return text;
}

/// The message is JSON, or plain text that is labelled as Turtle.
QString messageIn(const HttpReply &reply)
{
    const QJsonDocument json = QJsonDocument::fromJson(reply.body);
    const QString text = json.isObject() ? json[u"message"].toString()
                                         : QString::fromUtf8(reply.body.left(2000)).trimmed();
    return text.startsWith(u'<') ? QString() : shortened(text, 300);
}

FdpType typeIn(const QJsonValue &definition)
{
    FdpType type{definition[u"uuid"].toString(), definition[u"name"].toString(),
                 definition[u"urlPrefix"].toString()};
    for (const QJsonValue iri : definition[u"targetClassUris"].toArray())
        type.classes.append(Term::iri(iri.toString()));
    for (const QJsonValue child : definition[u"children"].toArray())
        type.children.append({child[u"resourceDefinitionUuid"].toString(),
                              Term::iri(child[u"relationUri"].toString())});
    return type;
}

} // namespace

bool FdpType::linksChildrenBy(Term property) const
{
    return std::ranges::count(children, property, &Child::relation) > 0;
}

bool FdpType::takesChildrenOf(const QString &typeUuid) const
{
    return std::ranges::count(children, typeUuid, &Child::typeUuid) > 0;
}

Result<FdpClient> FdpClient::open(const QUrl &address, const QByteArray &secret, HttpLimits limits)
{
    if (const Result<> allowed =
            secret.isEmpty() ? checkIsWebAddress(address) : checkIsSafeForSecrets(address);
        !allowed)
        return allowed.error();
    FdpClient client;
    client.m_limits = limits;
    client.m_address = address.adjusted(QUrl::RemoveQuery | QUrl::RemoveFragment
                                        | QUrl::RemoveUserInfo | QUrl::StripTrailingSlash);
    const QString path = withoutFinalSlash(client.m_address.path());
    client.m_address.setPath(path);
    Result<> found = client.readTypes();
    // A record's address is the server's, a prefix and an id.
    if (!found && path.count(u'/') >= 2) {
        client.m_address.setPath(path.section(u'/', 0, -3));
        found = client.readTypes();
    }
    if (found && !secret.isEmpty())
        found = client.useSecret(secret);
    return found ? Result<FdpClient>(client) : found.error();
}

Result<> FdpClient::readTypes()
{
    const Result<HttpReply> reply = send("GET", "/configs/bootstrap", jsonType);
    if (!reply)
        return reply.error();
    if (reply->status >= 400 && reply->status != 404)
        return faultOf(*reply);
    const QJsonDocument config = QJsonDocument::fromJson(reply->body);
    const QString root = withoutFinalSlash(config[u"persistentUrl"].toString());
    if (root.isEmpty()) {
        const Result<> usable = reply->status == 404 ? Result<>() : checkHoldsData(*reply);
        return Error{(Tr::tr("There is no FAIR Data Point at %1.").arg(m_address.toDisplayString())
                      + u' ' + (usable ? QString() : usable.error().text))
                         .trimmed()};
    }
    m_root = Term::iri(root);
    for (const QJsonValue definition : config[u"resourceDefinitions"].toArray())
        m_types.append(typeIn(definition));
    return {};
}

Result<> FdpClient::useSecret(const QByteArray &secret)
{
    FdpClient tried = *this;
    tried.m_secret = secret.trimmed();
    if (std::ranges::any_of(std::as_const(tried.m_secret),
                            [](uchar byte) { return byte <= ' ' || byte > '~'; }))
        return Error{
            Tr::tr("This is not a token or an API key: it has spaces or odd signs in it.")};
    const Result<QJsonObject> user =
        secret.isEmpty() ? QJsonObject() : tried.json("/users/current");
    if (!user)
        return user.error();
    *this = tried;
    return {};
}

Result<> FdpClient::signIn(const QString &email, const QString &password)
{
    if (Result<> safe = checkIsSafeForSecrets(m_address); !safe)
        return safe;
    // With an expired token, even signing in is refused.
    m_secret.clear();
    const QJsonObject credentials{{"email", email.trimmed()}, {"password", password}};
    const Result<HttpReply> reply =
        send("POST", "/tokens", jsonType, QJsonDocument(credentials).toJson());
    if (!reply)
        return reply.error();
    if (reply->status == 400 || reply->status == 401)
        return Error{Tr::tr("%1 does not know this e-mail address with this password.")
                         .arg(m_address.host())};
    m_secret = QJsonDocument::fromJson(reply->body)[u"token"].toString().toUtf8();
    return m_secret.isEmpty() ? Result<>(faultOf(*reply)) : Result<>();
}

Term FdpClient::recordAt(const QString &addressOrIri) const
{
    const QString text =
        withoutFinalSlash(addressOrIri.trimmed().section(u'#', 0, 0).section(u'?', 0, 0));
    for (const QString &start : {m_root.text(), m_address.toString()}) {
        const Term record = Term::iri(QString(m_root.text() + text.mid(start.size())));
        if (text.startsWith(start) && typeOf(record))
            return record;
    }
    return {};
}

const FdpType *FdpClient::typeOf(Term record) const
{
    const QStringList parts = pathOf(record).split(u'/');
    const bool isChild = parts.size() == 3 && parts[0].isEmpty() && !parts[1].isEmpty()
                         && !parts[2].isEmpty() && !parts[2].contains(u'#')
                         && !parts[2].startsWith(u'.');
    if (record != m_root
        && !(record.isIri() && isChild && record.text().startsWith(m_root.text() + u'/')))
        return nullptr;
    const auto found = std::ranges::find(m_types, parts.value(1), &FdpType::prefix);
    return found == m_types.end() ? nullptr : &*found;
}

const FdpType *FdpClient::typeByUuid(const QString &uuid) const
{
    const auto found = std::ranges::find(m_types, uuid, &FdpType::uuid);
    return found == m_types.end() ? nullptr : &*found;
}

Result<QList<FdpEntry>> FdpClient::children(Term record) const
{
    const FdpType *type = typeOf(record);
    if (!type || type->children.isEmpty())
        return QList<FdpEntry>();
    const Result<QJsonObject> meta =
        m_secret.isEmpty() ? QJsonObject() : json(pathOf(record) + "/meta");
    if (!meta)
        return meta.error();
    const QJsonObject states = meta->value("state")[u"children"].toObject();

    QList<FdpEntry> entries;
    QSet<Term> listed;
    for (const FdpType::Child &child : type->children) {
        const FdpType *childType = typeByUuid(child.typeUuid);
        const qsizetype firstOfKind = entries.size();
        for (int page = 0; childType; ++page) {
            const QString path = QStringLiteral("%1/page/%2?page=%3&size=100")
                                     .arg(pathOf(record), childType->prefix, QString::number(page));
            const Result<HttpReply> reply = send("GET", path, turtleType);
            const bool isEmpty = reply && reply->status == 200 && reply->body.trimmed().isEmpty();
            const Result<Graph> graph = isEmpty ? Graph()
                                        : reply ? graphIn(*reply, record)
                                                : reply.error();
            if (!graph)
                return graph.error();
            const qsizetype known = entries.size();
            for (const Term iri : graph->subjects()) {
                if (typeOf(iri) != childType || !graph->contains({iri, fdp::isPartOf, record})
                    || listed.contains(iri))
                    continue;
                listed.insert(iri);
                entries.append({iri, preferredText(graph->objects(iri, fdp::title)).text(),
                                graph->object(iri, fdp::identifier).text(), childType->name,
                                states[iri.text()] == "DRAFT", !childType->children.isEmpty(),
                                stableText(graph->objects(iri, fdp::title)).text()});
            }
            if (entries.size() == known || !reply->headers.value("link").contains("next"))
                break;
        }
        // A page is a graph, which has no order.
        std::ranges::stable_sort(entries.begin() + firstOfKind, entries.end(), {},
                                 [](const FdpEntry &entry) { return entry.title.toCaseFolded(); });
    }
    return entries;
}

Result<std::optional<Graph>> FdpClient::read(Term record) const
{
    const Result<HttpReply> reply = send("GET", pathOf(record), turtleType);
    if (!reply)
        return reply.error();
    // Another 404 means that the record is there, but links to a child that is not.
    if (reply->status == 404 && messageIn(*reply).startsWith(u"No metadata found"))
        return std::optional<Graph>();
    Result<Graph> graph = graphIn(*reply, record);
    return graph ? Result<std::optional<Graph>>(std::move(*graph)) : graph.error();
}

Result<Graph> FdpClient::shapesOf(const FdpType &type) const
{
    const Result<HttpReply> reply =
        send("GET", (type.prefix.isEmpty() ? "" : u'/' + type.prefix) + "/spec", turtleType);
    if (reply && reply->status == 200 && reply->body.trimmed().isEmpty())
        return Graph();
    return reply ? graphIn(*reply, m_root) : reply.error();
}

Result<bool> FdpClient::isPublished(Term record) const
{
    const Result<QJsonObject> meta = json(pathOf(record) + "/meta");
    return meta ? Result<bool>(meta->value("state")[u"current"] == "PUBLISHED") : meta.error();
}

Result<HttpReply> FdpClient::create(const FdpType &type, const QByteArray &turtle) const
{
    return send("POST", u'/' + type.prefix, turtleType, turtle);
}

Result<HttpReply> FdpClient::update(Term record, const QByteArray &turtle) const
{
    return send("PUT", pathOf(record), turtleType, turtle);
}

Result<> FdpClient::publish(Term record) const
{
    const Result<HttpReply> reply =
        send("PUT", pathOf(record) + "/meta/state", jsonType, R"({"current":"PUBLISHED"})");
    if (!reply)
        return reply.error();
    const bool isDone = QJsonDocument::fromJson(reply->body)[u"current"] == "PUBLISHED"
                        || messageIn(*reply).contains(u"already published");
    return isDone ? Result<>() : faultOf(*reply);
}

Error FdpClient::faultOf(const HttpReply &reply) const
{
    const QString host = m_address.host();
    const Result<> usable = checkHoldsData(reply);
    QString text =
        usable ? Tr::tr("%1 sent an answer that is not that of a FAIR Data Point.").arg(host)
               : usable.error().text;
    if (reply.status == 401)
        return {
            Tr::tr("%1 does not accept your token or API key; it may have expired. Sign in again.")
                .arg(host)};
    if (reply.status == 403) {
        text = m_secret.isEmpty()
                   ? Tr::tr("%1 allows this only when you are signed in (error 403).").arg(host)
                   : Tr::tr("%1 does not allow you to do this (error 403). Ask its administrator "
                            "for the right.")
                         .arg(host);
    } else if (reply.status == 406) {
        text = Tr::tr("%1 cannot answer in the format that is needed (error 406). Check that this "
                      "is the address of the server itself.")
                   .arg(host);
    }
    const QString message = reply.status >= 400 ? messageIn(reply) : QString();
    return {message.isEmpty() ? text : Tr::tr("%1 It says: %2").arg(text, message)};
}

Result<Graph> FdpClient::graphIn(const HttpReply &reply, Term base) const
{
    if (!checkHoldsData(reply))
        return faultOf(reply);
    // A reply is a step of the work, and no stage of its own.
    Progress unwatched;
    const Progress::Scope scope(unwatched);
    Result<ParsedRdf> parsed = readRdf(reply.body, base.utf8());
    if (!parsed)
        return Error{Tr::tr("The answer of %1 cannot be read: %2")
                         .arg(m_address.host(), parsed.error().text)};
    return std::move(parsed->graph);
}

Result<HttpReply> FdpClient::send(const QByteArray &method, const QString &path,
                                  const QByteArray &type, const QByteArray &body) const
{
    HttpRequest request{.url = QUrl(m_address.toString() + (path.isEmpty() ? "/" : path)),
                        .headers = {{"Accept", type}},
                        .method = method,
                        .body = body};
    if (!body.isEmpty())
        request.headers.insert("Content-Type", type);
    if (!m_secret.isEmpty()) {
        if (const Result<> safe = checkIsSafeForSecrets(request.url); !safe)
            return safe.error();
        request.headers.insert("Authorization", "Bearer " + m_secret);
    }
    return exchange(request, m_limits);
}

Result<QJsonObject> FdpClient::json(const QString &path) const
{
    const Result<HttpReply> reply = send("GET", path, jsonType);
    if (!reply)
        return reply.error();
    const QJsonDocument document = QJsonDocument::fromJson(reply->body);
    return reply->status == 200 && document.isObject() ? Result<QJsonObject>(document.object())
                                                       : faultOf(*reply);
}

QString FdpClient::pathOf(Term record) const
{
    // Whatever it is given, the path cannot lead to another host.
    const QString rest = record.text().mid(m_root.text().size());
    return rest.isEmpty() || rest.startsWith(u'/') ? rest : u'/' + rest;
}

} // namespace steward
