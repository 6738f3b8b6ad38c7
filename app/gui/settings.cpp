#include "app/gui/settings.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace steward {
namespace {

constexpr qsizetype mostRecentFiles = 8;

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

} // namespace

Settings::Settings(const QString &folder)
    : m_store(folder + "/settings.ini", QSettings::IniFormat)
{
    if (!m_store.contains("format"))
        m_store.setValue("format", formatVersion);
}

QString Settings::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation);
}

QStringList Settings::recentFiles() const
{
    return m_store.value("recentFiles").toStringList();
}

void Settings::addRecentFile(const QString &path)
{
    QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles();
    paths.removeDuplicates();
    m_store.setValue("recentFiles", paths.mid(0, mostRecentFiles));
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
