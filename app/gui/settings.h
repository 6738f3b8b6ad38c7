#pragma once

#include <QSettings>

namespace steward {

/// What the program remembers between runs, in `settings.ini`.
class Settings
{
public:
    static constexpr int formatVersion = 1;

    explicit Settings(const QString &folder);
    static QString defaultFolder();

    /// Newest first.
    QStringList recentFiles() const;
    void addRecentFile(const QString &path);

private:
    QSettings m_store;
};

} // namespace steward
