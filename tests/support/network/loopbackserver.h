#pragma once

#include "core/remote/services.h"

#include <QTcpServer>

namespace steward::testing {

/// A web server on 127.0.0.1 that stands in for the look-up services and for publishers.
///
/// A search that contains "exam" finds the examples in servicestandin.cpp, and any other nothing.
class LoopbackServer final
{
public:
    struct Request
    {
        QString path;
        QMap<QString, QString> query;         ///< Decoded.
        QMap<QByteArray, QByteArray> headers; ///< By their names in lower case.
        QByteArray method;
    };

    struct Reply
    {
        enum class Delivery { Whole, WithoutLength, CutOff, Stalled, Never };

        QByteArray body;
        int status = 200;
        QMap<QByteArray, QByteArray> headers;
        Delivery delivery = Delivery::Whole;
        bool refusesHead = false;
    };

    LoopbackServer();

    /// An address on this machine at which nothing listens, to stand for having no network.
    static QUrl closedAddress();

    QUrl url(const QString &path) const;
    /// The services are at /ror, /orcid, /wikidata and /ols.
    ServiceAddresses addresses() const;

    /// Sets the answer for `path`, also in place of a service's, and gives its address.
    QUrl serve(const QString &path, const Reply &reply);
    const QList<Request> &requests() const { return m_requests; }

private:
    void answer(QTcpSocket &socket);

    QMap<QString, Reply> m_replies;
    QList<Request> m_requests;
    QTcpServer m_server;
};

} // namespace steward::testing
