#include "core/vocabulary/vocabularylibrary.h"

#include "core/base/tr.h"
#include "core/vocabulary/listupdate.h"
#include "core/vocabulary/skosreader.h"
#include "core/vocabulary/vocabularyindex.h"

#include <QCryptographicHash>
#include <QResource>
#include <QStandardPaths>

#include <algorithm>
#include <atomic>

namespace steward {
namespace {

QByteArray bundledFile(const QString &name)
{
    return QResource(QStringLiteral(":/vocabularies/") + name).uncompressedData();
}

std::shared_ptr<const Vocabulary> bundledVocabulary(const VocabularyDescription &description)
{
    return std::make_shared<Vocabulary>(description, bundledFile(description.id + ".tsv"));
}

/// The same list for the same field always gets the same id.
QString importedListId(const SkosList &list, const QString &label, Term property)
{
    const QString identity =
        property.text() + u' ' + (list.scheme.isIri() ? list.scheme.text() : label);
    return "own-"
           + QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha256)
                 .toHex()
                 .left(12);
}

} // namespace

struct VocabularyLibrary::Entry
{
    VocabularyDescription description;
    StoredList stored;
    std::atomic<ListOrigin::Kind> kind = ListOrigin::Kind::Bundled;
    std::once_flag loaded;
    std::shared_ptr<const Vocabulary> vocabulary;
};

VocabularyLibrary::VocabularyLibrary()
    : VocabularyLibrary(QString())
{}

VocabularyLibrary::VocabularyLibrary(QString folder)
    : m_store(std::move(folder))
{
    const auto add = [this](const VocabularyDescription &description) -> Entry & {
        m_entries.append(std::make_shared<Entry>());
        m_entries.last()->description = description;
        return *m_entries.last();
    };
    const auto index = readVocabularyIndex(bundledFile(QStringLiteral("index.json")));
    if (!index) // Only a faulty build gets here.
        qFatal("%s", qPrintable(index.error().text));
    for (const VocabularyDescription &description : *index)
        add(description);

    for (const StoredList &stored : m_store.lists()) {
        Entry *bundled = entry(stored.id);
        Entry &list = bundled ? *bundled : add({stored.id, stored.english, stored.dutch});
        list.stored = stored;
        list.kind = bundled ? ListOrigin::Kind::Updated : ListOrigin::Kind::Imported;
    }
}

QString VocabularyLibrary::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
           + "/dcat-steward/vocabularies";
}

QStringList VocabularyLibrary::ids() const
{
    QStringList all;
    for (const std::shared_ptr<Entry> &list : m_entries)
        all.append(list->description.id);
    return all;
}

QStringList VocabularyLibrary::listsFor(Term property) const
{
    QStringList bound;
    for (const std::shared_ptr<Entry> &list : m_entries) {
        if (property && list->stored.property == property)
            bound.append(list->description.id);
    }
    return bound;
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

ListOrigin VocabularyLibrary::origin(const QString &id) const
{
    const Entry *list = entry(id);
    if (!list || list->kind == ListOrigin::Kind::Bundled)
        return {};
    return {list->kind, list->stored.storedAt, list->stored.version};
}

QUrl VocabularyLibrary::downloadUrl(const QString &id) const
{
    const Entry *list = entry(id);
    return list ? QUrl(list->description.download) : QUrl();
}

std::shared_ptr<const Vocabulary> VocabularyLibrary::vocabulary(const QString &id) const
{
    Entry *list = entry(id);
    if (!list)
        return nullptr;
    std::call_once(list->loaded, [&] { list->vocabulary = load(*list); });
    return list->vocabulary;
}

Result<QString> VocabularyLibrary::importList(const Graph &skos, const QString &fallbackLabel,
                                              Term property) const
{
    const Result<SkosList> list = readSkos(skos);
    if (!list)
        return list.error();
    const QString label = list->english.isEmpty() ? fallbackLabel : list->english;
    const StoredList stored{.id = importedListId(*list, label, property),
                            .english = label,
                            .dutch = list->dutch,
                            .property = property,
                            .version = list->version,
                            .storedAt = QDateTime::currentDateTimeUtc()};
    if (const Result<> saved = m_store.save(stored, list->concepts); !saved)
        return saved.error();
    return stored.id;
}

Result<> VocabularyLibrary::updateList(const QString &id, const Graph &skos) const
{
    const Entry *list = entry(id);
    if (!list || list->kind == ListOrigin::Kind::Imported)
        return Error{Tr::tr("Only a list that comes with the program can be updated.")};
    const Result<SkosList> published = readSkos(skos);
    if (!published)
        return published.error();
    const VocabularyDescription &description = list->description;
    const Result<QList<Concept>> concepts = updatedConcepts(
        *bundledVocabulary(description), {description.namespaceIri}, published->concepts);
    if (!concepts)
        return concepts.error();
    return m_store.save({.id = id,
                         .english = description.english,
                         .dutch = description.dutch,
                         .version = published->version,
                         .storedAt = QDateTime::currentDateTimeUtc()},
                        *concepts);
}

Result<> VocabularyLibrary::removeList(const QString &id) const
{
    return m_store.remove(id);
}

VocabularyLibrary::Entry *VocabularyLibrary::entry(const QString &id) const
{
    const auto found = std::ranges::find_if(
        m_entries, [&](const std::shared_ptr<Entry> &list) { return list->description.id == id; });
    return found == m_entries.end() ? nullptr : found->get();
}

std::shared_ptr<const Vocabulary> VocabularyLibrary::load(Entry &list) const
{
    const VocabularyDescription &description = list.description;
    if (list.kind == ListOrigin::Kind::Bundled)
        return bundledVocabulary(description);
    const std::optional<QList<Concept>> concepts = m_store.concepts(description.id);
    if (!concepts && list.kind == ListOrigin::Kind::Updated) {
        list.kind = ListOrigin::Kind::Bundled;
        return bundledVocabulary(description);
    }
    return std::make_shared<Vocabulary>(description.id, description.label(),
                                        concepts.value_or(QList<Concept>()), description.rules);
}

} // namespace steward
