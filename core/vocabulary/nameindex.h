#pragma once

#include "core/vocabulary/vocabulary.h"

#include <vector>

#include <QHash>
#include <QVarLengthArray>

namespace steward {

/// Every name of every concept in a list, in the form that typed text is compared with.
class NameIndex final
{
public:
    /// `concepts` must outlive the index.
    explicit NameIndex(const QList<Concept> &concepts);

    QList<const Concept *> named(const QString &text) const;
    QList<const Concept *> search(const QString &text) const;

private:
    /// How a concept answers to text, best first. Up to ShortLabel, the text is a whole name.
    enum class Match { Code, Label, OtherName, ShortLabel, LabelStart, WordStarts, Inside, None };

    struct Name
    {
        QString key;
        Match kind;
    };

    struct Entry
    {
        const Concept *choice;
        std::vector<Name> names; ///< Best kind first.
        QString words;           ///< All the keys, each after a space.

        void add(const QString &name, Match kind);
        Match wholeMatch(const QString &key) const;
        Match partialMatch(const QString &key, const QStringList &wordStarts) const;
    };

    std::vector<Entry> m_entries; ///< Common choices first, else in the list's order.
    QHash<QString, QVarLengthArray<const Entry *, 1>> m_byName;
};

} // namespace steward
