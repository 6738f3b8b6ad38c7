#include "core/fdp/publishinglinks.h"

#include "core/base/tr.h"
#include "core/rdf/rdffile.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace steward {
namespace {

bool holdsOnlyLinks(const QJsonValue &servers)
{
    const auto isLink = [](const QJsonValue &link) { return link[u"remote"].isString(); };
    const auto allIn = [](const QJsonValue &value, const auto &isSound) {
        const QJsonObject members = value.toObject();
        return value.isObject() && std::all_of(members.begin(), members.end(), isSound);
    };
    return allIn(servers, [&](const QJsonValue &records) { return allIn(records, isLink); });
}

} // namespace

QString PublishingLinks::pathFor(const QString &recordFile)
{
    return recordFile + ".fdp.json";
}

Result<PublishingLinks> PublishingLinks::load(const QString &recordFile)
{
    PublishingLinks links;
    links.moveTo(recordFile);
    if (!QFileInfo::exists(links.m_path))
        return links;
    const QString shownPath = QDir::toNativeSeparators(links.m_path);
    const Result<QByteArray> bytes = readFileBytes(links.m_path);
    if (!bytes)
        return Error{bytes.error().describedAt(shownPath)};
    const QJsonDocument json = QJsonDocument::fromJson(*bytes);
    if (json[u"format"].toInt() > formatVersion)
        return Error{
            Tr::tr(
                "\"%1\" was written by a later version of DCAT Steward. Publish with that version.")
                .arg(shownPath)};
    if (json[u"format"].toInt() < 1 || !holdsOnlyLinks(json[u"servers"])) {
        setAsideAsDamaged(links.m_path);
        links.m_notice = Tr::tr("\"%1\" was damaged, and is set aside. Records are matched by "
                                "their identifier or title instead.")
                             .arg(shownPath);
        return links;
    }
    const QJsonObject servers = json[u"servers"].toObject();
    for (const QString &server : servers.keys()) {
        const QJsonObject records = servers[server].toObject();
        for (const QString &local : records.keys()) {
            const QJsonValue link = records[local];
            links.m_byServer[server].insert(local,
                                            {link[u"remote"].toString(), link[u"parent"].toString(),
                                             link[u"title"].toString(), link[u"sent"].toString(),
                                             link[u"seen"].toString()});
        }
    }
    return links;
}

Result<> PublishingLinks::save() const
{
    if (m_path.isEmpty())
        return Error{
            Tr::tr("Save the file first, so that it can be remembered what was published.")};
    QJsonObject servers;
    for (const auto &[server, links] : m_byServer.asKeyValueRange()) {
        QJsonObject records;
        for (const auto &[local, link] : links.asKeyValueRange())
            records.insert(local, QJsonObject{{"remote", link.remote},
                                              {"parent", link.parent},
                                              {"title", link.title},
                                              {"sent", link.sent},
                                              {"seen", link.seen}});
        servers.insert(server, records);
    }
    return writeFileAtomically(
        m_path,
        QJsonDocument(QJsonObject{{"format", formatVersion}, {"servers", servers}}).toJson());
}

void PublishingLinks::set(Term serverRoot, const QString &local, const Link &link)
{
    m_byServer[serverRoot.text()].insert(local, link);
}

void PublishingLinks::forget(Term serverRoot, const QString &local)
{
    Links &links = m_byServer[serverRoot.text()];
    links.remove(local);
    if (links.isEmpty())
        m_byServer.remove(serverRoot.text());
}

} // namespace steward
