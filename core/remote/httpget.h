#pragma once

#include "core/remote/httprequest.h"

#include <QObject>
#include <QTimer>

class QNetworkAccessManager;
class QNetworkReply;

namespace steward {

/// Fetches data from one web address at a time, without blocking and within limits.
class HttpGet final : public QObject
{
    Q_OBJECT

public:
    explicit HttpGet(HttpLimits limits = {}, QObject *parent = nullptr);
    ~HttpGet() final;

    /// Cancels what was running. The answer always comes later, from the event loop.
    void start(const HttpRequest &request);
    /// No signal follows.
    void cancel();

signals:
    /// In bytes; `total` is -1 where the server does not say.
    void progress(qint64 received, qint64 total);
    void finished(const steward::Result<QByteArray> &body);

private:
    void send(const HttpRequest &request);
    void takeData();
    void conclude();
    void follow(const QUrl &location);
    void failAfter(std::chrono::milliseconds delay, const Error &error);
    void finish(const Result<QByteArray> &outcome);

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
