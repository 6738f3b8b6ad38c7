#pragma once

#include "core/profile/profilelibrary.h"
#include "core/remote/services.h"

#include <QSettings>

namespace steward {

/// What the program remembers between runs, in `settings.ini`.
class Settings
{
public:
    static constexpr int formatVersion = 1;

    Settings(const QString &folder, QString vocabularyFolder);
    static QString defaultFolder();
    /// Where settings that proved damaged were put; empty where they were sound.
    QString damagedFile() const { return m_damagedFile; }

    /// Where unsaved work is journalled: beside the settings, unless another place is set.
    QString journalFolder() const { return m_journalFolder; }
    void setJournalFolder(const QString &folder) { m_journalFolder = folder; }
    static QString defaultJournalFolder();

    /// Where personal templates are kept: beside the settings, unless another place is set.
    QString templateFolder() const { return m_templateFolder; }
    void setTemplateFolder(const QString &folder) { m_templateFolder = folder; }
    static QString defaultTemplateFolder();

    /// One of the interface's languages; empty to follow the system.
    QString language() const;
    void setLanguage(const QString &code);

    /// Newest first.
    QStringList recentFiles() const;
    /// Where a file dialog starts: beside the file that was used last.
    QString usualFolder() const;
    void addRecentFile(const QString &path);

    /// The addresses of FAIR Data Points, newest first.
    QStringList recentServers() const;
    void addRecentServer(const QUrl &address);

    /// What the steward chose for a file; empty where they never did.
    RuleChoice rulesFor(const QString &path) const;
    void setRulesFor(const QString &path, const RuleChoice &rules);
    RuleChoice rulesForNewFiles() const;
    void setRulesForNewFiles(const RuleChoice &rules);

    /// Where imported and updated lists are kept.
    QString vocabularyFolder() const { return m_vocabularyFolder; }
    /// An empty address stands for the usual one.
    ServiceAddresses serviceAddresses() const;
    void setServiceAddresses(const ServiceAddresses &addresses);
    /// Where to fetch a list in place of its publisher's known address; empty for that one.
    QUrl downloadAddress(const QString &listId) const;
    void setDownloadAddress(const QString &listId, const QUrl &address);

    /// The class that the table last showed, and the properties that were chosen as its columns.
    QString tableClass() const;
    void setTableClass(const QString &name);
    std::optional<QList<Term>> tableColumns(const QString &className) const;
    void setTableColumns(const QString &className, const QList<Term> &properties);

    /// "light" or "dark"; anything else stands for the system's colours.
    QString appearance() const;
    void setAppearance(const QString &appearance);
    /// As Qt saves them; empty where they are absent or damaged.
    QByteArray windowGeometry() const;
    void setWindowGeometry(const QByteArray &geometry);
    QByteArray panelArrangement() const;
    void setPanelArrangement(const QByteArray &arrangement);

private:
    RuleChoice rulesAt(const QString &key) const;
    void setRulesAt(const QString &key, const RuleChoice &rules);

    QString m_damagedFile;
    QSettings m_store;
    QString m_journalFolder;
    QString m_templateFolder;
    QString m_vocabularyFolder;
};

} // namespace steward
