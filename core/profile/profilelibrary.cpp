#include "core/profile/profilelibrary.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/rdffile.h"
#include "core/shacl/sh.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMutex>
#include <QResource>

namespace steward {
namespace {

/// People state a subclass on the class, or on the shape that targets it.
void collectSubclasses(const Graph &shapes, Graph &subclasses)
{
    for (const Term subject : shapes.subjects()) {
        const QList<Term> targets = toList(shapes.objects(subject, sh::targetClass));
        for (const Term parent : shapes.objects(subject, rdfs::subClassOf)) {
            for (const Term child : targets.isEmpty() ? QList{subject} : targets) {
                if (child.isIri() && parent.isIri() && child != parent)
                    subclasses.add({child, rdfs::subClassOf, parent});
            }
        }
    }
}

Result<> addShapesFile(const QString &path, Profile::Source &source)
{
    const Result<ParsedRdf> parsed = readRdfFile(path);
    if (!parsed)
        return Error{parsed.error().describedAt(path)};
    collectSubclasses(parsed->graph, source.subclasses);
    source.shapes.addAll(parsed->graph);
    return {};
}

} // namespace

ProfileLibrary::ProfileLibrary(VocabularyLibrary vocabularies)
    : m_vocabularies(std::move(vocabularies))
{
    const QByteArray index = QResource(QStringLiteral(":/profiles/index.json")).uncompressedData();
    const QJsonArray profiles = QJsonDocument::fromJson(index)[u"profiles"].toArray();
    for (const QJsonValue profile : profiles) {
        m_entries.append({profile[u"id"].toString(), profile[u"label"].toString(),
                          profile[u"files"].toVariant().toStringList()});
    }
}

ProfilePointer ProfileLibrary::builtIn(const QString &id) const
{
    const Result<ProfilePointer> profile = load({id});
    if (!profile) // Only a faulty build gets here.
        qFatal("%s", qPrintable(profile.error().text));
    return *profile;
}

Result<ProfilePointer> ProfileLibrary::load(const RuleChoice &choice) const
{
    static QMutex loading;
    const QMutexLocker lock(&loading);
    Progress uncancellable; // What is loaded is kept, so that must not be cut short.
    const Progress::Scope scope(uncancellable);
    if (!choice.shapesFiles.isEmpty())
        return build(choice);
    const QString id = choice.isEmpty() ? m_entries.first().id : choice.profileId;
    if (ProfilePointer known = m_loaded.value(id))
        return known;
    Result<ProfilePointer> profile = build({id});
    if (profile)
        m_loaded.insert(id, *profile);
    return profile;
}

Result<ProfilePointer> ProfileLibrary::build(const RuleChoice &choice) const
{
    Profile::Source source{.id = choice.profileId};
    QStringList labels;
    QStringList files;
    if (!source.id.isEmpty()) {
        const auto entry = std::ranges::find(m_entries, source.id, &Entry::id);
        if (entry == m_entries.end()) {
            QStringList ids;
            for (const Entry &known : m_entries)
                ids.append(known.id);
            return Error{Tr::tr("There is no profile '%1'. Choose from: %2.")
                             .arg(source.id, ids.join(", "))};
        }
        labels.append(entry->label);
        for (const QString &name : entry->files)
            files.append(":/profiles/" + name);
    }
    for (const QString &path : files + choice.shapesFiles) {
        if (const Result<> added = addShapesFile(path, source); !added)
            return added.error();
    }
    for (const QString &path : choice.shapesFiles)
        labels.append(QFileInfo(path).fileName());
    source.label = labels.join(" + ");

    Result<ProfilePointer> profile = Profile::build(std::move(source), m_vocabularies);
    if (!profile)
        return Error{profile.error().describedAt(choice.shapesFiles.join(", "))};
    if ((*profile)->shapes().all().empty())
        return Error{Error{Tr::tr("There are no SHACL shapes in this file.")}.describedAt(
            choice.shapesFiles.join(", "))};
    return profile;
}

} // namespace steward
