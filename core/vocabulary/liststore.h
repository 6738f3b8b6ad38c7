#pragma once

#include "core/base/result.h"
#include "core/vocabulary/vocabulary.h"

#include <QDateTime>

#include <optional>

namespace steward {

/// What is known of a stored list before its concepts are read.
struct StoredList
{
    QString id;
    QString english;
    QString dutch;
    Term property; ///< The field that it was imported for; none for an update.
    QString version;
    QDateTime storedAt;
};

/// A folder of imported and updated lists, a file each, as docs/vocabularies.md describes it.
/// A file that proves damaged is renamed, and so is no longer listed.
class ListStore final
{
public:
    /// Without a folder, it holds nothing and accepts nothing.
    explicit ListStore(QString folder = {});

    /// Reads only the first line of each file.
    QList<StoredList> lists() const;
    std::optional<QList<Concept>> concepts(const QString &id) const;

    Result<> save(const StoredList &list, const QList<Concept> &concepts) const;
    Result<> remove(const QString &id) const;

private:
    QString pathOf(const QString &id) const;

    QString m_folder;
};

} // namespace steward
