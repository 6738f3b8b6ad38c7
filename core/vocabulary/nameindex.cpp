#include "core/vocabulary/nameindex.h"

#include "core/vocabulary/searchkey.h"

#include <algorithm>
#include <array>

namespace steward {
namespace {

/// "Bergen" for "Bergen (NO)"; empty where the label does not end in brackets.
QString shortLabel(const QString &label)
{
    const qsizetype bracket = label.endsWith(u')') ? label.lastIndexOf(u" (") : -1;
    return bracket > 0 ? label.first(bracket) : QString();
}

} // namespace

NameIndex::NameIndex(const QList<Concept> &concepts)
{
    m_entries.reserve(concepts.size());
    for (const Concept &choice : concepts) {
        Entry entry{.choice = &choice};
        entry.add(choice.code, Match::Code);
        entry.add(choice.english, Match::Label);
        entry.add(choice.dutch, Match::Label);
        for (const QString &name : choice.otherNames)
            entry.add(name, Match::OtherName);
        entry.add(shortLabel(choice.english), Match::ShortLabel);
        entry.add(shortLabel(choice.dutch), Match::ShortLabel);
        m_entries.push_back(std::move(entry));
    }
    std::stable_partition(m_entries.begin(), m_entries.end(),
                          [](const Entry &entry) { return entry.choice->common; });
    for (const Entry &entry : m_entries) {
        for (const Name &name : entry.names) {
            QVarLengthArray<const Entry *, 1> &named = m_byName[name.key];
            if (named.isEmpty() || named.last() != &entry)
                named.append(&entry);
        }
    }
}

QList<const Concept *> NameIndex::named(const QString &text) const
{
    const QString key = searchKey(text);
    QList<const Concept *> found;
    std::pair best(true, Match::None);
    for (const Entry *entry : m_byName.value(key)) {
        const std::pair rank(entry->choice->deprecated, entry->wholeMatch(key));
        if (rank < best) {
            best = rank;
            found.clear();
        }
        if (rank == best)
            found.append(entry->choice);
    }
    return found;
}

QList<const Concept *> NameIndex::search(const QString &text) const
{
    const QString key = searchKey(text);
    if (key.isEmpty() && !text.trimmed().isEmpty())
        return {};
    QStringList wordStarts = key.split(u' ');
    for (QString &word : wordStarts)
        word.prepend(u' ');

    std::array<QList<const Concept *>, size_t(Match::None)> byMatch;
    for (const Entry &entry : m_entries) {
        if (entry.choice->deprecated)
            continue;
        Match match = entry.wholeMatch(key);
        if (match == Match::None)
            match = entry.partialMatch(key, wordStarts);
        if (match != Match::None)
            byMatch[size_t(match)].append(entry.choice);
    }

    QList<const Concept *> found;
    for (const QList<const Concept *> &group : byMatch)
        found += group;
    return found;
}

void NameIndex::Entry::add(const QString &name, Match kind)
{
    QString key = searchKey(name);
    if (key.isEmpty())
        return;
    words.append(u' ').append(key);
    names.push_back({std::move(key), kind});
}

NameIndex::Match NameIndex::Entry::wholeMatch(const QString &key) const
{
    const auto name = std::ranges::find(names, key, &Name::key);
    return name == names.end() ? Match::None : name->kind;
}

NameIndex::Match NameIndex::Entry::partialMatch(const QString &key,
                                                const QStringList &wordStarts) const
{
    const auto isLabelStart = [&](const Name &name) {
        return name.kind == Match::Label && name.key.startsWith(key);
    };
    if (key.isEmpty() || std::ranges::any_of(names, isLabelStart))
        return Match::LabelStart;
    if (std::ranges::all_of(wordStarts, [&](const QString &word) { return words.contains(word); }))
        return Match::WordStarts;
    return words.contains(key) ? Match::Inside : Match::None;
}

} // namespace steward
