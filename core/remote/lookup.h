#pragma once

#include "core/remote/httpget.h"
#include "core/remote/services.h"

namespace steward {

/// Searches an online register of organisations, people or terms.
class LookUp final : public QObject
{
    Q_OBJECT

public:
    explicit LookUp(ServiceAddresses addresses, HttpLimits limits = {}, QObject *parent = nullptr);

    /// Cancels the search before it. Blank text finds nothing, at once and without asking.
    void search(Service service, const QString &text);
    /// No signal follows.
    void cancel();

signals:
    void finished(const steward::Result<QList<steward::LookUpHit>> &hits);

private:
    ServiceAddresses m_addresses;
    HttpGet m_get;
    Service m_service = Service::Ror;
};

} // namespace steward
