#include "app/gui/settings.h"

#include "core/base/atomicfile.h"
#include "core/base/interfacelanguage.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace steward {
namespace {

constexpr qsizetype mostRecentFiles = 8;
constexpr qsizetype mostRecentServers = 8;

constexpr std::pair<const char *, QUrl ServiceAddresses::*> serviceKeys[] = {
    {"services/ror", &ServiceAddresses::ror},
    {"services/orcid", &ServiceAddresses::orcid},
    {"services/wikidata", &ServiceAddresses::wikidata},
    {"services/ols", &ServiceAddresses::ols},
};

/// QSettings would read the slashes of a path as groups.
QString fileKey(const QString &path)
{
    const QFileInfo file(path);
    return "fileRules/"
           + QString::fromLatin1(
               (file.exists() ? file.canonicalFilePath() : file.absoluteFilePath())
                   .toUtf8()
                   .toPercentEncoding());
}

QString columnsKey(const QString &className)
{
    return "tableColumns/" + QString::fromLatin1(className.toUtf8().toPercentEncoding());
}

bool areDamaged(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return QFileInfo(path).isDir();
    const QSettings trial(path, QSettings::IniFormat);
    // QSettings finds a fault only in what it is asked for.
    std::ignore = trial.allKeys();
    return trial.status() == QSettings::FormatError || trial.value("format", 1).toInt() < 1
           || file.readAll().contains('\0');
}

/// Qt trusts the counts and sizes in a saved layout, so one is stored with a checksum.
QString sealed(const QByteArray &bytes)
{
    return QStringLiteral("%1:%2").arg(qChecksum(bytes)).arg(QLatin1String(bytes.toHex()));
}

QByteArray unsealed(const QVariant &stored)
{
    const QByteArray bytes = QByteArray::fromHex(stored.toString().section(u':', 1).toLatin1());
    return sealed(bytes) == stored.toString() ? bytes : QByteArray();
}

QString settingsFileIn(const QString &folder)
{
    return folder + "/settings.ini";
}

} // namespace

Settings::Settings(const QString &folder, QString vocabularyFolder)
    : m_damagedFile(areDamaged(settingsFileIn(folder)) ? setAsideAsDamaged(settingsFileIn(folder))
                                                       : QString())
    , m_store(settingsFileIn(folder), QSettings::IniFormat)
    , m_journalFolder(folder + "/recovery")
    , m_templateFolder(folder + "/templates")
    , m_vocabularyFolder(std::move(vocabularyFolder))
{
    if (!m_store.contains("format"))
        m_store.setValue("format", formatVersion);
}

QString Settings::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation);
}

QString Settings::defaultJournalFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

QString Settings::defaultTemplateFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/templates";
}

QString Settings::language() const
{
    const QString code = m_store.value("language").toString();
    return interfaceLanguages().contains(code) ? code : QString();
}

void Settings::setLanguage(const QString &code)
{
    m_store.setValue("language", code);
}

QStringList Settings::recentFiles() const
{
    return m_store.value("recentFiles").toStringList();
}

QString Settings::usualFolder() const
{
    const QStringList recent = recentFiles();
    return recent.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                            : QFileInfo(recent.first()).path();
}

void Settings::addRecentFile(const QString &path)
{
    QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles();
    paths.removeDuplicates();
    m_store.setValue("recentFiles", paths.mid(0, mostRecentFiles));
}

QStringList Settings::recentServers() const
{
    return m_store.value("recentServers").toStringList();
}

void Settings::addRecentServer(const QUrl &address)
{
    QStringList addresses = QStringList(address.toString(QUrl::RemoveUserInfo)) + recentServers();
    addresses.removeDuplicates();
    m_store.setValue("recentServers", addresses.mid(0, mostRecentServers));
}

RuleChoice Settings::rulesFor(const QString &path) const
{
    return rulesAt(fileKey(path));
}

void Settings::setRulesFor(const QString &path, const RuleChoice &rules)
{
    setRulesAt(fileKey(path), rules);
}

RuleChoice Settings::rulesForNewFiles() const
{
    return rulesAt("newFileRules");
}

void Settings::setRulesForNewFiles(const RuleChoice &rules)
{
    setRulesAt("newFileRules", rules);
}

ServiceAddresses Settings::serviceAddresses() const
{
    ServiceAddresses addresses{.rorClientId = m_store.value("services/rorClientId").toString()};
    for (const auto &[key, address] : serviceKeys) {
        if (const QString stored = m_store.value(key).toString(); !stored.isEmpty())
            addresses.*address = QUrl(stored);
    }
    return addresses;
}

void Settings::setServiceAddresses(const ServiceAddresses &addresses)
{
    m_store.setValue("services/rorClientId", addresses.rorClientId);
    for (const auto &[key, address] : serviceKeys)
        m_store.setValue(key, (addresses.*address).toString());
}

QUrl Settings::downloadAddress(const QString &listId) const
{
    return QUrl(m_store.value("downloads/" + listId).toString());
}

void Settings::setDownloadAddress(const QString &listId, const QUrl &address)
{
    m_store.setValue("downloads/" + listId, address.toString());
}

QString Settings::tableClass() const
{
    return m_store.value("tableClass").toString();
}

void Settings::setTableClass(const QString &name)
{
    m_store.setValue("tableClass", name);
}

std::optional<QList<Term>> Settings::tableColumns(const QString &className) const
{
    if (!m_store.contains(columnsKey(className)))
        return std::nullopt;
    QList<Term> properties;
    for (const QString &iri : m_store.value(columnsKey(className)).toStringList())
        properties.append(Term::iri(iri));
    return properties;
}

void Settings::setTableColumns(const QString &className, const QList<Term> &properties)
{
    QStringList iris;
    for (const Term property : properties)
        iris.append(property.text());
    m_store.setValue(columnsKey(className), iris);
}

QString Settings::appearance() const
{
    return m_store.value("appearance").toString();
}

void Settings::setAppearance(const QString &appearance)
{
    m_store.setValue("appearance", appearance);
}

QByteArray Settings::windowGeometry() const
{
    return unsealed(m_store.value("window/geometry"));
}

void Settings::setWindowGeometry(const QByteArray &geometry)
{
    m_store.setValue("window/geometry", sealed(geometry));
}

QByteArray Settings::panelArrangement() const
{
    return unsealed(m_store.value("window/arrangement"));
}

void Settings::setPanelArrangement(const QByteArray &arrangement)
{
    m_store.setValue("window/arrangement", sealed(arrangement));
}

RuleChoice Settings::rulesAt(const QString &key) const
{
    const QStringList parts = m_store.value(key).toStringList();
    return {parts.value(0), parts.mid(1)};
}

void Settings::setRulesAt(const QString &key, const RuleChoice &rules)
{
    QStringList parts{rules.profileId};
    for (const QString &path : rules.shapesFiles)
        parts.append(QFileInfo(path).absoluteFilePath());
    m_store.setValue(key, parts);
}

} // namespace steward
