#include "core/remote/lookup.h"

namespace steward {

LookUp::LookUp(ServiceAddresses addresses, HttpLimits limits, QObject *parent)
    : QObject(parent)
    , m_addresses(std::move(addresses))
    , m_get(limits)
{
    connect(&m_get, &HttpGet::finished, this, [this](const Result<QByteArray> &body) {
        emit finished(body ? readHits(m_service, *body) : body.error());
    });
}

void LookUp::search(Service service, const QString &text)
{
    cancel();
    m_service = service;
    if (text.trimmed().isEmpty())
        emit finished(QList<LookUpHit>());
    else
        m_get.start(searchRequest(service, text, m_addresses));
}

void LookUp::cancel()
{
    m_get.cancel();
}

} // namespace steward
