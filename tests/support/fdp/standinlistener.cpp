#include "tests/support/fdp/standinlistener.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <optional>

namespace steward::testing {
namespace {

/// Nothing, until all of it has come.
std::optional<StandInRequest> takeRequest(QTcpSocket &socket)
{
    const QByteArray received = socket.peek(socket.bytesAvailable());
    const qsizetype headEnd = received.indexOf("\r\n\r\n");
    if (headEnd < 0)
        return {};
    QByteArrayList lines = received.first(headEnd).split('\n');
    const QByteArrayList start = lines.takeFirst().split(' ');
    const QUrl target = QUrl::fromEncoded(start.value(1));
    StandInRequest request{start.value(0), target.path(), QUrlQuery(target)};
    for (const QByteArray &line : lines) {
        const qsizetype colon = line.indexOf(':');
        request.headers.insert(line.left(colon).toLower(), line.mid(colon + 1).trimmed());
    }
    const qsizetype length = request.headers.value("content-length").toUInt();
    const qsizetype bodyStart = headEnd + 4;
    if (received.size() < bodyStart + length)
        return {};
    request.body = socket.read(bodyStart + length).sliced(bodyStart);
    return request;
}

void deliver(QTcpSocket &socket, const StandInReply &reply)
{
    if (reply.delivery == StandInReply::Delivery::Dropped)
        socket.disconnectFromHost();
    if (reply.delivery != StandInReply::Delivery::Whole)
        return;
    QByteArray head = "HTTP/1.1 " + QByteArray::number(reply.status) + " \r\n";
    for (const auto &[name, value] : reply.headers.asKeyValueRange())
        head += name + ": " + value + "\r\n";
    head += "Content-Length: " + QByteArray::number(reply.body.size()) + "\r\n\r\n";
    socket.write(head + reply.body);
}

void serveConnection(QTcpSocket *socket, const StandInListener::Handler &handler)
{
    QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    QObject::connect(socket, &QTcpSocket::readyRead, socket, [socket, handler] {
        while (const auto request = takeRequest(*socket))
            deliver(*socket, handler(*request));
    });
}

} // namespace

StandInListener::StandInListener(const Handler &handler)
{
    auto *server = new QTcpServer;
    server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, server, &QObject::deleteLater);
    QObject::connect(server, &QTcpServer::newConnection, server, [server, handler] {
        while (QTcpSocket *socket = server->nextPendingConnection())
            serveConnection(socket, handler);
    });
    m_thread.start();
    const auto listen = [this, server] {
        if (!server->listen(QHostAddress::LocalHost))
            qFatal("The stand-in cannot listen: %s", qPrintable(server->errorString()));
        m_address = QUrl(QStringLiteral("http://127.0.0.1:%1").arg(server->serverPort()));
    };
    QMetaObject::invokeMethod(server, listen, Qt::BlockingQueuedConnection);
}

StandInListener::~StandInListener()
{
    m_thread.quit();
    m_thread.wait();
}

} // namespace steward::testing
