#pragma once

#include "tests/support/fdp/standinlistener.h"
#include "tests/support/fdp/standinroutes.h"

#include <QMutex>

namespace steward::testing {

/// A server on 127.0.0.1 that behaves as FAIR Data Point 1.20.3 is described to, traps included.
///
/// It has a thread of its own, so a test may block on it or run a program against it. It validates
/// with Health-RI's shapes from the reference files: use REQUIRE_SHARED() first.
class FdpStandIn final
{
public:
    struct Options
    {
        QString persistentUrl; ///< With which its IRIs start. Empty: its address.
        /// Shapes that writes must pass although /spec does not show them; see graphOf().
        QByteArray unlistedShapes;
    };
    using Record = standin::Record;
    using Condition = std::function<bool(const StandInRequest &)>;

    /// Its three users, who share a password. Only the last is an administrator.
    static constexpr auto email = "steward@example.org";
    static constexpr auto colleagueEmail = "colleague@example.org";
    static constexpr auto adminEmail = "admin@example.org";
    static constexpr auto password = "correct horse";

    FdpStandIn()
        : FdpStandIn(Options())
    {}
    explicit FdpStandIn(const Options &options);

    QUrl address() const { return m_listener.address(); }
    /// Where a record is served, whatever its IRI.
    QUrl addressOf(Term iri) const;
    Term root() const;

    QByteArray apiKey(const QString &user = email);
    QByteArray newToken(const QString &user = email);
    /// Those given out so far. API keys go on working.
    void expireTokens();

    /// Without the root, in the order of creation: all, or those with a prefix such as "dataset".
    QList<Record> records(const QString &prefix = {}) const;
    /// Its `iri` is none where there is no such record.
    Record record(Term iri) const;
    /// These two act as someone else would, without a request.
    void edit(Term iri, Term property, const QList<Term> &values);
    void remove(Term iri);

    QList<StandInRequest> requests() const;
    /// Such as "POST /dataset", for each request that asked to change a record.
    QStringList writes() const;
    void clearRequests();

    /// For the nth request from now, counting from 1.
    void failAt(int nth, const StandInFault &fault);
    /// For every request that meets `condition`, which is called on the server's thread.
    void failWhen(const Condition &condition, const StandInFault &fault);
    void clearFaults();

private:
    StandInReply answer(const StandInRequest &request);

    mutable QMutex m_mutex;
    std::unique_ptr<standin::Server> m_server;
    QList<StandInRequest> m_requests;
    QList<std::pair<Condition, StandInFault>> m_faults;
    StandInListener m_listener; ///< Last, so that it stops first.
};

} // namespace steward::testing
