#include "app/gui/settings.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace steward {
namespace {

constexpr qsizetype mostRecentFiles = 8;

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

} // namespace steward
