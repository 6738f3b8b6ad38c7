#pragma once

#include "core/vocabulary/vocabulary.h"

#include <memory>

namespace steward {

/// All the controlled lists, each loaded when it is first asked for. Safe from any thread.
class VocabularyLibrary
{
public:
    /// The lists that are compiled in.
    VocabularyLibrary();

    QStringList ids() const;
    /// The name of a list, without loading it.
    QString label(const QString &id) const;
    /// Who publishes a list, and on what terms.
    QString credit(const QString &id) const;
    /// Null where there is no such list.
    std::shared_ptr<const Vocabulary> vocabulary(const QString &id) const;

private:
    struct Entry;

    Entry *entry(const QString &id) const;

    QList<std::shared_ptr<Entry>> m_entries; ///< Copies of a library share what is loaded.
};

} // namespace steward
