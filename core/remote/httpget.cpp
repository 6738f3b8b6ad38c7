#include "core/remote/httpget.h"

#include "core/base/tr.h"
#include "core/remote/httpfaults.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

namespace steward {
namespace {

constexpr qint64 bytesInMegabyte = 1024 * 1024;

QNetworkRequest networkRequestFor(const HttpRequest &request)
{
    QNetworkRequest result(request.url);
    result.setRawHeader("User-Agent", "DCAT-Steward/" STEWARD_VERSION
                                      " (dataset metadata editor) Qt/" QT_VERSION_STR);
    for (const auto [name, value] : request.headers.asKeyValueRange())
        result.setRawHeader(name, value);
    result.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                        QNetworkRequest::ManualRedirectPolicy);
    // Lists pack so well that Qt could take one for an attack. Our limit counts unpacked bytes.
    result.setDecompressedSafetyCheckThreshold(-1);
    return result;
}

} // namespace

HttpGet::HttpGet(HttpLimits limits, QObject *parent)
    : QObject(parent)
    , m_limits(limits)
{
    m_failureTimer.setSingleShot(true);
    connect(&m_failureTimer, &QTimer::timeout, this, [this] { finish(m_pendingFailure); });
}

HttpGet::~HttpGet()
{
    cancel();
}

void HttpGet::start(const HttpRequest &request)
{
    cancel();
    m_redirects = 0;
    if (const Result<> allowed = checkIsWebAddress(request.url); allowed)
        send(request);
    else
        failAfter({}, allowed.error());
}

void HttpGet::cancel()
{
    m_failureTimer.stop();
    m_body.clear();
    if (QNetworkReply *reply = std::exchange(m_reply, nullptr)) {
        reply->disconnect(this);
        reply->abort();
        reply->deleteLater();
    }
}

void HttpGet::send(const HttpRequest &request)
{
    if (!m_network)
        m_network = new QNetworkAccessManager(this);
    m_request = request;
    m_reply = m_network->get(networkRequestFor(request));
    m_reply->setReadBufferSize(bytesInMegabyte);
    connect(m_reply, &QNetworkReply::readyRead, this, &HttpGet::takeData);
    connect(m_reply, &QNetworkReply::finished, this, &HttpGet::conclude);
    failAfter(m_limits.withoutProgress,
              {Tr::tr("%1 did not answer for %2 seconds. Try again later.")
                   .arg(request.url.host())
                   .arg(std::chrono::duration<double>(m_limits.withoutProgress).count())});
}

void HttpGet::takeData()
{
    m_failureTimer.start();
    const qint64 limit = m_limits.megabytes * bytesInMegabyte;
    const qint64 total = m_reply->header(QNetworkRequest::ContentLengthHeader).toLongLong();
    while (m_reply->bytesAvailable() > 0 && m_body.size() <= limit) {
        const QByteArray piece = m_reply->read(bytesInMegabyte);
        if (piece.isEmpty())
            break;
        m_body += piece;
    }
    if (total > limit || m_body.size() > limit) {
        finish(Error{Tr::tr("The answer of %1 is larger than the limit of %2 MB.")
                         .arg(m_request.url.host())
                         .arg(m_limits.megabytes)});
        return;
    }
    emit progress(m_body.size(), total >= m_body.size() ? total : -1);
}

void HttpGet::conclude()
{
    const QUrl location = m_reply->attribute(QNetworkRequest::RedirectionTargetAttribute).toUrl();
    if (!location.isEmpty())
        follow(location);
    else if (const Result<> usable = checkReply(*m_reply, m_body); usable)
        finish(m_body);
    else
        finish(usable.error());
}

void HttpGet::follow(const QUrl &location)
{
    cancel();
    if (++m_redirects > m_limits.redirects) {
        finish(
            Error{Tr::tr("%1 points on to another address more often than the limit of %2 times.")
                      .arg(m_request.url.host())
                      .arg(m_limits.redirects)});
    } else if (const Result<HttpRequest> next = redirected(m_request, location); next) {
        send(*next);
    } else {
        finish(next.error());
    }
}

void HttpGet::failAfter(std::chrono::milliseconds delay, const Error &error)
{
    m_pendingFailure = error;
    m_failureTimer.start(delay);
}

void HttpGet::finish(const Result<QByteArray> &outcome)
{
    cancel();
    emit finished(outcome);
}

} // namespace steward
