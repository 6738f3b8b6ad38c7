#include "core/vocabulary/vocabularylibrary.h"

#include "core/vocabulary/vocabularyindex.h"

#include <QResource>

#include <algorithm>

namespace steward {
namespace {

QByteArray bundledFile(const QString &name)
{
    return QResource(QStringLiteral(":/vocabularies/") + name).uncompressedData();
}

} // namespace

struct VocabularyLibrary::Entry
{
    VocabularyDescription description;
    std::once_flag loaded;
    std::shared_ptr<const Vocabulary> vocabulary;
};

VocabularyLibrary::VocabularyLibrary()
{
    const auto index = readVocabularyIndex(bundledFile(QStringLiteral("index.json")));
    if (!index) // Only a faulty build gets here.
        qFatal("%s", qPrintable(index.error().text));
    for (const VocabularyDescription &description : *index) {
        m_entries.append(std::make_shared<Entry>());
        m_entries.last()->description = description;
    }
}

QStringList VocabularyLibrary::ids() const
{
    QStringList all;
    for (const std::shared_ptr<Entry> &list : m_entries)
        all.append(list->description.id);
    return all;
}

QString VocabularyLibrary::label(const QString &id) const
{
    const Entry *list = entry(id);
    return list ? list->description.label() : QString();
}

QString VocabularyLibrary::credit(const QString &id) const
{
    const Entry *list = entry(id);
    return list ? list->description.credit : QString();
}

std::shared_ptr<const Vocabulary> VocabularyLibrary::vocabulary(const QString &id) const
{
    Entry *list = entry(id);
    if (!list)
        return nullptr;
    std::call_once(list->loaded, [&] {
        list->vocabulary = std::make_shared<Vocabulary>(list->description,
                                                        bundledFile(id + QStringLiteral(".tsv")));
    });
    return list->vocabulary;
}

VocabularyLibrary::Entry *VocabularyLibrary::entry(const QString &id) const
{
    const auto found = std::ranges::find_if(
        m_entries, [&](const std::shared_ptr<Entry> &list) { return list->description.id == id; });
    return found == m_entries.end() ? nullptr : found->get();
}

} // namespace steward
