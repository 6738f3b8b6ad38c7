#pragma once

#include "core/base/result.h"
#include "core/rdf/term.h"

#include <QMap>

namespace steward {

/// Which record on a server each record of a file became. It is kept beside the file, as
/// `NAME.fdp.json`, so that it travels with it; docs/publishing.md describes it.
class PublishingLinks
{
public:
    static constexpr int formatVersion = 1;

    struct Link
    {
        QString remote; ///< Empty while it is not known whether a create came through.
        QString parent;
        QString title;
        QString sent; ///< A digest of what was last sent, or would have been for what was fetched.
        QString seen; ///< A digest of what the server then held.
    };
    /// By the IRI of the record in the file.
    using Links = QMap<QString, Link>;

    static QString pathFor(const QString &recordFile);
    /// Without a file there are none yet. A damaged one is set aside, which notice() then says;
    /// one of a later format is an error.
    static Result<PublishingLinks> load(const QString &recordFile);
    Result<> save() const;
    /// For Save As, and for records that were fetched and now get their first name.
    void moveTo(const QString &recordFile) { m_path = pathFor(recordFile); }

    bool isEmpty() const { return m_byServer.isEmpty(); }
    QString notice() const { return m_notice; }
    Links on(Term serverRoot) const { return m_byServer.value(serverRoot.text()); }
    void set(Term serverRoot, const QString &local, const Link &link);
    void forget(Term serverRoot, const QString &local);

private:
    QString m_path;
    QString m_notice;
    QMap<QString, Links> m_byServer;
};

} // namespace steward
