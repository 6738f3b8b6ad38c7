#pragma once

#include "core/base/result.h"

#include <QMap>
#include <QUrl>

#include <chrono>

namespace steward {

struct HttpLimits
{
    qint64 megabytes = 128;
    std::chrono::milliseconds withoutProgress = std::chrono::seconds(30);
    int redirects = 5;
};

struct HttpRequest
{
    QUrl url;
    QMap<QByteArray, QByteArray> headers;
    /// Whether a redirect may go from https to http. Only for public lists: the EU's may do so.
    bool mayLoseEncryption = false;
};

/// Refuses anything but http and https.
Result<> checkIsWebAddress(const QUrl &url);

/// The request that follows `request` when a server points to `location`, if that is allowed.
Result<HttpRequest> redirected(HttpRequest request, const QUrl &location);

} // namespace steward
