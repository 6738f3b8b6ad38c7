#pragma once

#include "core/remote/httptransfer.h"

namespace steward {

/// Fetches data from one web address at a time, without blocking and within limits.
class HttpGet final : public QObject
{
    Q_OBJECT

public:
    explicit HttpGet(HttpLimits limits = {}, QObject *parent = nullptr);

    /// Cancels what was running. The answer always comes later, from the event loop.
    void start(const HttpRequest &request) { m_transfer.start(request); }
    /// No signal follows.
    void cancel() { m_transfer.cancel(); }

signals:
    /// In bytes; `total` is -1 where the server does not say.
    void progress(qint64 received, qint64 total);
    void finished(const steward::Result<QByteArray> &body);

private:
    HttpTransfer m_transfer;
};

} // namespace steward
