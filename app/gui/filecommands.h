#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/fileopening.h"
#include "app/gui/outsidechanges.h"
#include "app/gui/settings.h"
#include "app/gui/sheetcommands.h"
#include "app/gui/workspace.h"

namespace steward {

/// New, open, save and close, with the questions that they need. Each that would drop unsaved work
/// asks first, and each returns whether it was done.
class FileCommands final : public QObject
{
    Q_OBJECT

public:
    FileCommands(Workspace &workspace, Dialogs &dialogs, Settings &settings);

    bool startFile(Term recordClass);
    bool chooseAndOpen();
    /// By `rules`, or else by those chosen for this file before, or else by detection.
    /// A workbook opens as a new file.
    bool open(const QString &path, const RuleChoice &rules = {});
    /// The example opens as a new file, so that saving asks where.
    bool openExample();
    /// Opens content that came from elsewhere than a file, so that saving asks where.
    bool openAsNew(ParsedRdf content);
    /// Opens what a journal held, as work that is still to be saved.
    bool openRecovered(ParsedRdf start, const UnsavedWork &work);
    bool save();
    bool saveAs();
    bool close();
    bool mayDropDocument();

    SheetCommands &sheets() { return m_sheets; }
    QStringList recentFiles() const { return m_settings.recentFiles(); }
    /// The file's name for the title bar and for questions.
    QString displayName() const;

signals:
    void recentFilesChanged();
    /// `formerPath` is empty where the document has just got its first name.
    void documentSaved(const QString &formerPath);
    /// The document holds a text that does not parse.
    void brokenFileOpened();

private:
    bool load(const QString &source, const QString &path, const RuleChoice &rules);
    void adopt(PreparedDocument prepared);
    bool saveTo(const QString &path);
    void remember(const QString &path);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    Settings &m_settings;
    OutsideChanges m_outsideChanges;
    SheetCommands m_sheets;
};

} // namespace steward
