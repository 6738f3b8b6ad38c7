#include "core/remote/httpfaults.h"

#include "core/base/tr.h"

#include <QNetworkReply>
#include <QRegularExpression>

namespace steward {
namespace {

QString describeStatus(const HttpReply &reply)
{
    const QString host = reply.url.host();
    const int status = reply.status;
    if (status == 429 || status == 503) {
        const int seconds = reply.headers.value("retry-after").toInt();
        return seconds > 1 ? Tr::tr("%1 is busy. Try again in %2 seconds.").arg(host).arg(seconds)
                           : Tr::tr("%1 is busy. Try again in a few minutes.").arg(host);
    }
    if (status >= 500)
        return Tr::tr("%1 has a problem of its own (error %2). Try again later.")
            .arg(host)
            .arg(status);
    if (const QByteArray location = reply.headers.value("location");
        status < 400 && !location.isEmpty())
        return Tr::tr(
                   "%1 points on to %2, where nothing was sent. Use that address if you trust it.")
            .arg(host, reply.url.resolved(QUrl::fromEncoded(location)).toDisplayString());
    if (status == 404 || status == 410)
        return Tr::tr("%1 has nothing at this address (error %2).").arg(host).arg(status);
    return Tr::tr("%1 refused the request (error %2).").arg(host).arg(status);
}

QString describeConnectionFault(const QNetworkReply &reply)
{
    const QString host = reply.url().host();
    switch (reply.error()) {
    case QNetworkReply::ContentReSendError:
    case QNetworkReply::RemoteHostClosedError:
        return Tr::tr("The connection to %1 broke off. Try again.").arg(host);
    case QNetworkReply::SslHandshakeFailedError:
        return Tr::tr("No secure connection to %1 could be made: %2")
            .arg(host, reply.errorString());
    default:
        return Tr::tr("%1 cannot be reached. Check your network connection. (%2)")
            .arg(host, reply.errorString());
    }
}

/// By content: servers also send good data under the wrong type.
bool isWebPage(const QByteArray &body)
{
    static const QRegularExpression html(
        R"(^\s*(<[?!][^>]*>\s*)*<(!doctype\s+html|(html|head|body)[\s>]))",
        QRegularExpression::CaseInsensitiveOption);
    return QString::fromUtf8(body.left(1024)).contains(html);
}

} // namespace

Result<HttpReply> answerIn(const QNetworkReply &reply, const QByteArray &body)
{
    HttpReply answer{
        reply.url(), reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt(), {}, body};
    if (answer.status < 300 && reply.error() != QNetworkReply::NoError)
        return Error{describeConnectionFault(reply)};
    for (const auto &[name, value] : reply.rawHeaderPairs())
        answer.headers.insert(name.toLower(), value);
    return answer;
}

Result<> checkReply(const QNetworkReply &reply, const QByteArray &body)
{
    const Result<HttpReply> answer = answerIn(reply, body);
    return answer ? checkHoldsData(*answer) : answer.error();
}

Result<> checkSucceeded(const HttpReply &reply)
{
    return reply.status < 300 ? Result<>() : Error{describeStatus(reply)};
}

Result<> checkHoldsData(const HttpReply &reply)
{
    if (Result<> succeeded = checkSucceeded(reply); !succeeded)
        return succeeded;
    if (reply.body.isEmpty())
        return Error{Tr::tr("%1 sent an empty answer. Try again later.").arg(reply.url.host())};
    if (isWebPage(reply.body)) {
        return Error{Tr::tr("%1 sent a web page in place of data. You may have to sign in to your "
                            "network first.")
                         .arg(reply.url.host())};
    }
    return {};
}

} // namespace steward
