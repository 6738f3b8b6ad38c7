#include "tests/support/fdp/fdpstandin.h"

#include "tests/support/fdp/standinshapes.h"
#include "tests/support/records.h"

namespace steward::testing {

FdpStandIn::FdpStandIn(const Options &options)
    : m_listener([this](const StandInRequest &request) { return answer(request); })
{
    const QMutexLocker lock(&m_mutex);
    const QString rootIri =
        options.persistentUrl.isEmpty() ? address().toString() : options.persistentUrl;
    m_server = std::make_unique<standin::Server>(standin::Server{
        standin::Store(rootIri), {}, standin::shapesWith(graphOf(options.unlistedShapes))});
    m_server->accounts.add({email, password});
    m_server->accounts.add({colleagueEmail, password});
    m_server->accounts.add({adminEmail, password, true});
}

QUrl FdpStandIn::addressOf(Term iri) const
{
    return QUrl(address().toString() + iri.text().mid(root().text().size()));
}

Term FdpStandIn::root() const
{
    const QMutexLocker lock(&m_mutex);
    return m_server->store.root();
}

QByteArray FdpStandIn::apiKey(const QString &user)
{
    const QMutexLocker lock(&m_mutex);
    return m_server->accounts.apiKey(user);
}

QByteArray FdpStandIn::newToken(const QString &user)
{
    const QMutexLocker lock(&m_mutex);
    return m_server->accounts.newToken(user);
}

void FdpStandIn::expireTokens()
{
    const QMutexLocker lock(&m_mutex);
    m_server->accounts.expireTokens();
}

QList<FdpStandIn::Record> FdpStandIn::records(const QString &prefix) const
{
    const QMutexLocker lock(&m_mutex);
    QList<Record> found;
    for (const Record &stored : m_server->store.records()) {
        if (stored.iri != m_server->store.root()
            && (prefix.isEmpty() || stored.type->prefix == prefix))
            found.append(stored);
    }
    return found;
}

FdpStandIn::Record FdpStandIn::record(Term iri) const
{
    const QMutexLocker lock(&m_mutex);
    const Record *stored = m_server->store.find(iri);
    return stored ? *stored : Record();
}

void FdpStandIn::edit(Term iri, Term property, const QList<Term> &values)
{
    const QMutexLocker lock(&m_mutex);
    Record *stored = m_server->store.find(iri);
    if (!stored)
        qFatal("The stand-in has no record '%s'.", qPrintable(iri.text()));
    Graph graph = stored->graph;
    standin::setValues(graph, iri, property, values);
    m_server->store.replace(*stored, graph);
}

void FdpStandIn::remove(Term iri)
{
    const QMutexLocker lock(&m_mutex);
    m_server->store.remove(iri);
}

QList<StandInRequest> FdpStandIn::requests() const
{
    const QMutexLocker lock(&m_mutex);
    return m_requests;
}

QStringList FdpStandIn::writes() const
{
    QStringList lines;
    for (const StandInRequest &request : requests()) {
        if (request.isWrite())
            lines.append(request.method + ' ' + request.path);
    }
    return lines;
}

void FdpStandIn::clearRequests()
{
    const QMutexLocker lock(&m_mutex);
    m_requests.clear();
}

void FdpStandIn::failAt(int nth, const StandInFault &fault)
{
    failWhen([nth](const StandInRequest &) mutable { return --nth == 0; }, fault);
}

void FdpStandIn::failWhen(const Condition &condition, const StandInFault &fault)
{
    const QMutexLocker lock(&m_mutex);
    m_faults.append({condition, fault});
}

void FdpStandIn::clearFaults()
{
    const QMutexLocker lock(&m_mutex);
    m_faults.clear();
}

StandInReply FdpStandIn::answer(const StandInRequest &request)
{
    const QMutexLocker lock(&m_mutex);
    m_requests.append(request);
    const StandInFault *due = nullptr;
    // Every condition sees every request, since some of them count.
    for (const auto &[condition, fault] : m_faults) {
        if (condition(request))
            due = &fault;
    }
    if (due && !due->takesEffect)
        return due->reply;
    const StandInReply reply = standin::answer(*m_server, request);
    return due ? due->reply : reply;
}

} // namespace steward::testing
