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
    /// Whether a redirect may go from https to http. Only for public lists and links.
    bool mayLoseEncryption = false;
    /// Any other than GET and HEAD is sent at most once, and follows no redirect.
    QByteArray method = "GET";
    QByteArray body;
    /// Hangs up once the headers of a success or a redirect are in.
    bool stopsAtHeaders = false;

    bool onlyReads() const { return method == "GET" || method == "HEAD"; }
};

struct HttpReply
{
    QUrl url; ///< After redirects.
    int status = 0;
    QMap<QByteArray, QByteArray> headers; ///< By their names in lower case.
    QByteArray body;
};

/// Refuses to let a secret travel unencrypted, unless it stays on this computer.
Result<> checkIsSafeForSecrets(const QUrl &url);

/// Refuses anything but http and https.
Result<> checkIsWebAddress(const QUrl &url);

/// The request that follows `request` when a server points to `location`, if that is allowed.
Result<HttpRequest> redirected(HttpRequest request, const QUrl &location);

} // namespace steward
