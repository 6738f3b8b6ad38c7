#include "core/remote/httpget.h"

#include "core/remote/httpfaults.h"

namespace steward {

HttpGet::HttpGet(HttpLimits limits, QObject *parent)
    : QObject(parent)
    , m_transfer(limits, this)
{
    connect(&m_transfer, &HttpTransfer::progress, this, &HttpGet::progress);
    connect(&m_transfer, &HttpTransfer::finished, this, [this](const Result<HttpReply> &reply) {
        const Result<> usable = reply ? checkHoldsData(*reply) : reply.error();
        emit finished(usable ? Result<QByteArray>(reply->body) : usable.error());
    });
}

} // namespace steward
