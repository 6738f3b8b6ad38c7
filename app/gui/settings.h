#pragma once

#include "core/profile/profilelibrary.h"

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

    /// What the steward chose for a file; empty where they never did.
    RuleChoice rulesFor(const QString &path) const;
    void setRulesFor(const QString &path, const RuleChoice &rules);
    RuleChoice rulesForNewFiles() const;
    void setRulesForNewFiles(const RuleChoice &rules);

private:
    RuleChoice rulesAt(const QString &key) const;
    void setRulesAt(const QString &key, const RuleChoice &rules);

    QSettings m_store;
};

} // namespace steward
