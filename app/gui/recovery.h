#pragma once

#include "app/gui/filecommands.h"
#include "core/safety/journal.h"

#include <QTimer>

namespace steward {

/// Journals the window's unsaved work, and offers back what a window left that did not close.
class Recovery final : public QObject
{
public:
    Recovery(Workspace &workspace, FileCommands &files, Dialogs &dialogs);

    /// Asks about each journal that was left until one is recovered, those of `path` first.
    /// Returns whether one was.
    bool offer(const QString &path = {});
    /// The same on request, where having nothing to offer is an answer too.
    void offerOnRequest();

private:
    void follow(EditSession &session);
    void onWorkChanged();
    void write();
    void clear();
    bool offerEach(LeftJournals left);
    bool recover(JournalFolder &folder);

    Workspace &m_workspace;
    FileCommands &m_files;
    Dialogs &m_dialogs;
    Journal m_journal;
    QTimer m_delay;
    bool m_isWritten = false;
};

} // namespace steward
