#include "core/remote/httptransfer.h"

#include "core/base/tr.h"
#include "core/remote/httpfaults.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

namespace steward {
namespace {

constexpr qint64 bytesInMegabyte = 1024 * 1024;

/// Qt sends a request again by itself when a connection breaks, which could create a record twice.
/// It cannot do so with a body that can be read only once.
class OneTimeBody final : public QIODevice
{
public:
    explicit OneTimeBody(QByteArray bytes)
        : m_rest(std::move(bytes))
    {
        open(QIODevice::ReadOnly);
    }

    bool isSequential() const final { return true; }
    qint64 bytesAvailable() const final { return m_rest.size() + QIODevice::bytesAvailable(); }
    bool reset() final { return false; }

private:
    qint64 readData(char *data, qint64 capacity) final
    {
        const qint64 length = std::min<qint64>(capacity, m_rest.size());
        std::copy_n(m_rest.constData(), length, data);
        m_rest.remove(0, length);
        return length == 0 && capacity > 0 ? -1 : length;
    }
    qint64 writeData(const char *, qint64) final { return -1; }

    QByteArray m_rest;
};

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

HttpTransfer::HttpTransfer(HttpLimits limits, QObject *parent)
    : QObject(parent)
    , m_limits(limits)
{
    m_failureTimer.setSingleShot(true);
    connect(&m_failureTimer, &QTimer::timeout, this, [this] { finish(m_pendingFailure); });
}

HttpTransfer::~HttpTransfer()
{
    cancel();
}

void HttpTransfer::start(const HttpRequest &request)
{
    cancel();
    m_redirects = 0;
    if (const Result<> allowed = checkIsWebAddress(request.url); allowed)
        send(request);
    else
        failAfter({}, allowed.error());
}

void HttpTransfer::cancel()
{
    m_failureTimer.stop();
    m_body.clear();
    if (QNetworkReply *reply = std::exchange(m_reply, nullptr)) {
        reply->disconnect(this);
        reply->abort();
        reply->deleteLater();
    }
}

void HttpTransfer::send(const HttpRequest &request)
{
    if (!m_network)
        m_network = new QNetworkAccessManager(this);
    m_request = request;
    QNetworkRequest prepared = networkRequestFor(request);
    if (request.onlyReads()) {
        m_reply = request.method == "HEAD" ? m_network->head(prepared) : m_network->get(prepared);
    } else {
        prepared.setAttribute(QNetworkRequest::DoNotBufferUploadDataAttribute, true);
        prepared.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
        prepared.setHeader(QNetworkRequest::ContentLengthHeader, request.body.size());
        auto *body = new OneTimeBody(request.body);
        m_reply = m_network->sendCustomRequest(prepared, request.method, body);
        body->setParent(m_reply);
        connect(m_reply, &QNetworkReply::uploadProgress, this, [this] { m_failureTimer.start(); });
    }
    m_reply->setReadBufferSize(bytesInMegabyte);
    if (request.stopsAtHeaders)
        connect(m_reply, &QNetworkReply::metaDataChanged, this, &HttpTransfer::takeHeaders);
    connect(m_reply, &QNetworkReply::readyRead, this, &HttpTransfer::takeData);
    connect(m_reply, &QNetworkReply::finished, this, &HttpTransfer::conclude);
    failAfter(m_limits.withoutProgress,
              {Tr::tr("%1 did not answer for %2 seconds. Try again later.")
                   .arg(request.url.host())
                   .arg(std::chrono::duration<double>(m_limits.withoutProgress).count())});
}

/// An error page is read to its end, since Qt complains of hanging up on one.
void HttpTransfer::takeHeaders()
{
    if (m_reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt() < 400)
        conclude();
}

void HttpTransfer::takeData()
{
    if (!m_request.stopsAtHeaders)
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

void HttpTransfer::conclude()
{
    const QUrl location = m_reply->attribute(QNetworkRequest::RedirectionTargetAttribute).toUrl();
    if (!location.isEmpty() && m_request.onlyReads())
        follow(location);
    else
        finish(answerIn(*m_reply, m_body));
}

void HttpTransfer::follow(const QUrl &location)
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

void HttpTransfer::failAfter(std::chrono::milliseconds delay, const Error &error)
{
    m_pendingFailure = error;
    m_failureTimer.start(delay);
}

void HttpTransfer::finish(const Result<HttpReply> &outcome)
{
    cancel();
    emit finished(outcome);
}

} // namespace steward
