#pragma once

#include "core/vocabulary/liststore.h"

#include <QUrl>

#include <memory>

namespace steward {

class Graph;

struct ListOrigin
{
    enum class Kind { Bundled, Updated, Imported };

    Kind kind = Kind::Bundled;
    QDateTime storedAt; ///< When it was updated or imported.
    QString version;    ///< The publisher's name for the release, where it gave one.
};

/// All the controlled lists, each loaded when it is first asked for. Safe from any thread.
///
/// Importing, updating and removing change the folder: a library made afterwards sees the result.
class VocabularyLibrary
{
public:
    /// The lists that are compiled in.
    VocabularyLibrary();
    /// Those, and the imported lists and the updates that are stored in `folder`.
    explicit VocabularyLibrary(QString folder);

    static QString defaultFolder();

    QStringList ids() const;
    /// The imported lists that are bound to a field.
    QStringList listsFor(Term property) const;
    /// The name of a list, without loading it.
    QString label(const QString &id) const;
    /// Who publishes a list, and on what terms.
    QString credit(const QString &id) const;
    ListOrigin origin(const QString &id) const;
    /// Where the publisher offers a list; empty where that is unknown.
    QUrl downloadUrl(const QString &id) const;
    /// Null where there is no such list.
    std::shared_ptr<const Vocabulary> vocabulary(const QString &id) const;

    /// Stores a SKOS list for a field, in place of an earlier import of it, and gives its id.
    Result<QString> importList(const Graph &skos, const QString &fallbackLabel,
                               Term property) const;
    /// Stores the publisher's download of a bundled list, to be used in its place.
    Result<> updateList(const QString &id, const Graph &skos) const;
    /// Removes an imported list, or the update of a bundled one.
    Result<> removeList(const QString &id) const;

private:
    struct Entry;

    Entry *entry(const QString &id) const;
    std::shared_ptr<const Vocabulary> load(Entry &list) const;

    ListStore m_store;
    QList<std::shared_ptr<Entry>> m_entries; ///< Copies of a library share what is loaded.
};

} // namespace steward
