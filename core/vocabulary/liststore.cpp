#include "core/vocabulary/liststore.h"

#include "core/base/atomicfile.h"
#include "core/base/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace steward {
namespace {

constexpr int storeFormat = 1;
constexpr qint64 longestHeading = 1024 * 1024;

Term iriOrNone(const QJsonValue &value)
{
    const QString text = value.toString();
    return text.isEmpty() ? Term() : Term::iri(text);
}

QJsonObject conceptToJson(const Concept &choice)
{
    QJsonArray otherIris;
    for (const Term iri : choice.otherIris)
        otherIris.append(iri.text());
    return {{"iri", choice.iri.text()},
            {"code", choice.code},
            {"label", choice.english},
            {"dutchLabel", choice.dutch},
            {"otherNames", QJsonArray::fromStringList(choice.otherNames)},
            {"broader", choice.broader.text()},
            {"deprecated", choice.deprecated},
            {"common", choice.common},
            {"otherIris", otherIris}};
}

Concept conceptFromJson(const QJsonValue &json)
{
    Concept choice{.iri = Term::iri(json[u"iri"].toString()),
                   .code = json[u"code"].toString(),
                   .english = json[u"label"].toString(),
                   .dutch = json[u"dutchLabel"].toString(),
                   .otherNames = json[u"otherNames"].toVariant().toStringList(),
                   .broader = iriOrNone(json[u"broader"]),
                   .deprecated = json[u"deprecated"].toBool(),
                   .common = json[u"common"].toBool()};
    const QJsonArray otherIris = json[u"otherIris"].toArray();
    for (const QJsonValue iri : otherIris)
        choice.otherIris.append(Term::iri(iri.toString()));
    return choice;
}

void setAside(QFile &file)
{
    file.close();
    setAsideAsDamaged(file.fileName());
}

/// Opens `file` and reads its first line. A file of a later version is left as it is.
std::optional<QJsonObject> readHeading(QFile &file)
{
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QJsonObject heading = QJsonDocument::fromJson(file.readLine(longestHeading)).object();
    const int format = heading[u"format"].toInt();
    if (format == storeFormat && heading[u"bytes"].toInteger() == file.size() - file.pos())
        return heading;
    if (format <= storeFormat)
        setAside(file);
    return std::nullopt;
}

} // namespace

ListStore::ListStore(QString folder)
    : m_folder(std::move(folder))
{}

QList<StoredList> ListStore::lists() const
{
    if (m_folder.isEmpty())
        return {};
    QList<StoredList> lists;
    const QFileInfoList files = QDir(m_folder).entryInfoList({"*.jsonl"}, QDir::Files, QDir::Name);
    for (const QFileInfo &info : files) {
        QFile file(info.filePath());
        if (const std::optional<QJsonObject> heading = readHeading(file)) {
            lists.append({.id = info.completeBaseName(),
                          .english = heading->value(u"label").toString(),
                          .dutch = heading->value(u"dutchLabel").toString(),
                          .property = iriOrNone(heading->value(u"property")),
                          .version = heading->value(u"version").toString(),
                          .storedAt = QDateTime::fromString(heading->value(u"stored").toString(),
                                                            Qt::ISODate)});
        }
    }
    return lists;
}

std::optional<QList<Concept>> ListStore::concepts(const QString &id) const
{
    QFile file(pathOf(id));
    if (!readHeading(file))
        return std::nullopt;
    const QJsonArray rows = QJsonDocument::fromJson(file.readAll()).array();
    if (rows.isEmpty()) {
        setAside(file);
        return std::nullopt;
    }
    QList<Concept> concepts;
    for (const QJsonValue row : rows)
        concepts.append(conceptFromJson(row));
    return concepts;
}

Result<> ListStore::save(const StoredList &list, const QList<Concept> &concepts) const
{
    if (m_folder.isEmpty() || !QDir().mkpath(m_folder)) {
        return Error{Tr::tr("Cannot make the folder \"%1\" to keep the list in.")
                         .arg(QDir::toNativeSeparators(m_folder))};
    }
    QJsonArray rows;
    for (const Concept &choice : concepts)
        rows.append(conceptToJson(choice));
    const QByteArray body = QJsonDocument(rows).toJson(QJsonDocument::Compact) + '\n';
    const QJsonObject heading{
        {"format", storeFormat},    {"label", list.english},
        {"dutchLabel", list.dutch}, {"property", list.property.text()},
        {"version", list.version},  {"stored", list.storedAt.toString(Qt::ISODate)},
        {"bytes", body.size()}};
    return writeFileAtomically(pathOf(list.id),
                               QJsonDocument(heading).toJson(QJsonDocument::Compact) + '\n' + body);
}

Result<> ListStore::remove(const QString &id) const
{
    const QList<StoredList> stored = lists();
    if (std::ranges::find(stored, id, &StoredList::id) == stored.end())
        return Error{Tr::tr("'%1' is neither an imported list nor an update.").arg(id)};
    if (QFile file(pathOf(id)); !file.remove())
        return Error{Tr::tr("Cannot remove the list: %1").arg(file.errorString())};
    return {};
}

QString ListStore::pathOf(const QString &id) const
{
    return QDir(m_folder).filePath(id + ".jsonl");
}

} // namespace steward
