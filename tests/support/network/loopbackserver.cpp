#include "tests/support/network/loopbackserver.h"

#include "tests/support/network/servicestandin.h"

#include <QTcpSocket>

namespace steward::testing {
namespace {

LoopbackServer::Request parseRequest(const QByteArray &text)
{
    const QByteArrayList lines = text.split('\n');
    const QByteArrayList target = lines.first().split(' ').value(1).split('?');
    LoopbackServer::Request request{.path = target.value(0),
                                    .method = lines.first().split(' ').first()};
    for (const QByteArray &item : target.value(1).replace('+', ' ').split('&')) {
        if (const QByteArrayList parts = item.split('='); parts.size() == 2)
            request.query.insert(parts[0], QUrl::fromPercentEncoding(parts[1]));
    }
    for (const QByteArray &line : lines.mid(1)) {
        if (const qsizetype colon = line.indexOf(':'); colon > 0)
            request.headers.insert(line.first(colon).toLower(), line.sliced(colon + 1).trimmed());
    }
    return request;
}

void sendReply(QTcpSocket &socket, const LoopbackServer::Reply &reply)
{
    using enum LoopbackServer::Reply::Delivery;
    if (reply.delivery == Never)
        return;
    QByteArray head =
        "HTTP/1.1 " + QByteArray::number(reply.status) + " -\r\nConnection: close\r\n";
    if (reply.delivery != WithoutLength)
        head += "Content-Length: " + QByteArray::number(reply.body.size()) + "\r\n";
    for (const auto [name, value] : reply.headers.asKeyValueRange())
        head += name + ": " + value + "\r\n";
    const bool isPartial = reply.delivery == CutOff || reply.delivery == Stalled;
    socket.write(head + "\r\n"
                 + (isPartial ? reply.body.first(reply.body.size() / 2) : reply.body));
    if (reply.delivery != Stalled)
        socket.disconnectFromHost();
}

} // namespace

LoopbackServer::LoopbackServer()
{
    if (!m_server.listen(QHostAddress::LocalHost))
        qFatal("Cannot listen on 127.0.0.1: %s", qPrintable(m_server.errorString()));
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] {
        while (QTcpSocket *socket = m_server.nextPendingConnection()) {
            QObject::connect(socket, &QTcpSocket::readyRead, socket,
                             [this, socket] { answer(*socket); });
        }
    });
}

QUrl LoopbackServer::closedAddress()
{
    return LoopbackServer().url("/");
}

QUrl LoopbackServer::url(const QString &path) const
{
    return QUrl(QStringLiteral("http://127.0.0.1:%1").arg(m_server.serverPort()) + path);
}

ServiceAddresses LoopbackServer::addresses() const
{
    return {url("/ror"), url("/orcid"), url("/wikidata"), url("/ols")};
}

QUrl LoopbackServer::serve(const QString &path, const Reply &reply)
{
    m_replies.insert(path, reply);
    return url(path);
}

void LoopbackServer::answer(QTcpSocket &socket)
{
    if (!socket.peek(socket.bytesAvailable()).contains("\r\n\r\n"))
        return;
    const Request request = parseRequest(socket.readAll());
    m_requests.append(request);
    const Reply reply = m_replies.value(request.path, answerAsService(request));
    sendReply(socket, reply.refusesHead && request.method == "HEAD" ? Reply{.status = 405} : reply);
}

} // namespace steward::testing
