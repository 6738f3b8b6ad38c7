#pragma once

#include "core/remote/httprequest.h"

#include <QObject>
#include <QTimer>

class QNetworkAccessManager;
class QNetworkReply;

namespace steward {

/// Makes one request at a time, without blocking and within limits.
class HttpTransfer final : public QObject
{
    Q_OBJECT

public:
    explicit HttpTransfer(HttpLimits limits = {}, QObject *parent = nullptr);
    ~HttpTransfer() final;

    /// Cancels what was running. The answer always comes later, from the event loop.
    void start(const HttpRequest &request);
    /// No signal follows.
    void cancel();

signals:
    /// In bytes; `total` is -1 where the server does not say.
    void progress(qint64 received, qint64 total);
    /// An answer of any status is a reply; an error means that none came.
    void finished(const steward::Result<steward::HttpReply> &reply);

private:
    void send(const HttpRequest &request);
    void takeHeaders();
    void takeData();
    void conclude();
    void follow(const QUrl &location);
    void failAfter(std::chrono::milliseconds delay, const Error &error);
    void finish(const Result<HttpReply> &outcome);

    HttpLimits m_limits;
    QNetworkAccessManager *m_network = nullptr; ///< Made on first use, to keep start-up quick.
    QNetworkReply *m_reply = nullptr;
    HttpRequest m_request;
    QByteArray m_body;
    int m_redirects = 0;
    QTimer m_failureTimer;
    Error m_pendingFailure;
};

} // namespace steward
