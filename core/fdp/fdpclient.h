#pragma once

#include "core/rdf/graph.h"
#include "core/remote/httpexchange.h"

#include <QJsonObject>

namespace steward {

/// A kind of record on a server. Administrators can add kinds and rename them.
struct FdpType
{
    struct Child
    {
        QString typeUuid;
        Term relation;
    };

    QString uuid;
    QString name;
    QString prefix; ///< Empty for the root.
    QList<Term> classes;
    QList<Child> children;

    bool linksChildrenBy(Term property) const;
    bool takesChildrenOf(const QString &typeUuid) const;
};

/// A record as a listing shows it.
struct FdpEntry
{
    Term iri;
    QString title;
    QString identifier;
    QString typeName;
    bool isDraft = false;
    bool mayHaveChildren = false;
    QString stableTitle; ///< To compare: it does not follow the display language.
};

/// Speaks to one FAIR Data Point. Requests, and so the secret, go only to the address that was
/// given, whatever IRIs the server uses.
///
/// Each call waits for its answer, and stops when Progress::current() is cancelled: in a window,
/// make it on a worker. A copy may be used from any thread.
class FdpClient
{
public:
    /// `address` is the server's, or that of one of its records. `secret` is a token or an API
    /// key, which is tried at once; without one, only public records can be read.
    static Result<FdpClient> open(const QUrl &address, const QByteArray &secret = {},
                                  HttpLimits limits = {});

    Result<> useSecret(const QByteArray &secret);
    /// Trades a password for a token, which secret() then gives.
    Result<> signIn(const QString &email, const QString &password);

    /// The server's own address, without a record.
    QUrl address() const { return m_address; }
    QByteArray secret() const { return m_secret; }
    /// The root record, with which every record's IRI starts.
    Term root() const { return m_root; }
    /// The record that an address or an IRI on this server stands for; none for any other.
    Term recordAt(const QString &addressOrIri) const;
    const QList<FdpType> &types() const { return m_types; }
    const FdpType *typeOf(Term record) const;
    const FdpType *typeByUuid(const QString &uuid) const;

    /// The children of every kind, by title within a kind; drafts too when signed in.
    Result<QList<FdpEntry>> children(Term record) const;
    /// As the server gives it. Nothing where it has no such record.
    Result<std::optional<Graph>> read(Term record) const;
    Result<Graph> shapesOf(const FdpType &type) const;
    Result<bool> isPublished(Term record) const;

    /// These two are never repeated. They fail only where no answer came.
    Result<HttpReply> create(const FdpType &type, const QByteArray &turtle) const;
    Result<HttpReply> update(Term record, const QByteArray &turtle) const;
    /// This cannot be taken back.
    Result<> publish(Term record) const;

    /// Why the server refused, in plain words.
    Error faultOf(const HttpReply &reply) const;
    /// The RDF in a successful reply.
    Result<Graph> graphIn(const HttpReply &reply, Term base) const;

private:
    Result<> readTypes();
    Result<HttpReply> send(const QByteArray &method, const QString &path, const QByteArray &type,
                           const QByteArray &body = {}) const;
    Result<QJsonObject> json(const QString &path) const;
    QString pathOf(Term record) const;

    QUrl m_address;
    QByteArray m_secret;
    HttpLimits m_limits;
    Term m_root;
    QList<FdpType> m_types;
};

} // namespace steward
