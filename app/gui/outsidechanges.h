#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"
#include "core/safety/filewatcher.h"
#include "core/safety/merge.h"

namespace steward {

/// Notices that another program or window has changed the open file, and asks what to do.
class OutsideChanges final : public QObject
{
public:
    enum class Verdict { Save, Overwrite, SaveElsewhere, Cancel };

    OutsideChanges(Workspace &workspace, Dialogs &dialogs);

    /// Settles any outside change before the document is saved over its file.
    Verdict settleBeforeSaving();
    /// Follows the document to the file that it has now.
    void watch();

private:
    void look();
    void noteRemoval();
    void offerToFollow(const QByteArray &theirs);
    void merge(const Merge &plan, const QByteArray &theirs);
    void reload(const QByteArray &theirs);
    QString headline() const;

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    FileWatcher m_watcher;
    QTimer m_retry;
    /// What the steward was last asked about, so that they are not asked again.
    std::optional<QByteArray> m_offered;
    bool m_isRemoved = false;
};

} // namespace steward
