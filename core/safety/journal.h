#pragma once

#include "core/safety/journalfolder.h"

#include <QLockFile>
#include <QMutex>
#include <QThreadPool>

namespace steward {

/// Keeps one window's unsaved work on disk, writing on a thread of its own. While it lives, its
/// work is locked; what it holds when it ends is left for the next start.
class Journal final : public QObject
{
    Q_OBJECT

public:
    /// `folder` holds the journals of all windows.
    explicit Journal(const QString &folder);
    ~Journal() final;
    Q_DISABLE_COPY_MOVE(Journal)

    /// These two return at once. Of several that are waiting, only the last is carried out.
    void write(UnsavedWork work);
    void clear();
    /// Waits for them, and returns whether the last went well.
    bool finish();

signals:
    /// Comes once, and not again until a write has gone well.
    void failed(const QString &cause);

private:
    void request(std::optional<UnsavedWork> work);
    void carryOut();
    Result<> store(const UnsavedWork &work);

    // Only the writing thread uses these.
    JournalFolder m_folder;
    QLockFile m_lock;
    bool m_isFailing = false;

    QMutex m_mutex;
    std::optional<UnsavedWork> m_wanted;
    bool m_isWaiting = false;
    QThreadPool m_thread;
};

/// The journal of a window that has gone. While this lives, no other window is offered it.
struct LeftJournal
{
    JournalFolder folder;
    JournalFolder::Summary summary;
    std::shared_ptr<QLockFile> lock;
};

struct LeftJournals
{
    QList<LeftJournal> sound; ///< Newest first.
    QStringList setAside;     ///< Where the damaged ones now are.
};

/// Those of a later version of the program are left alone.
LeftJournals findLeftJournals(const QString &folder);

} // namespace steward
