#include "core/safety/journal.h"

#include "core/base/atomicfile.h"
#include "core/base/tr.h"

#include <QDir>
#include <QUuid>

#include <algorithm>

namespace steward {
namespace {

constexpr QLatin1String journalSuffix(".journal");
constexpr QLatin1String lockSuffix(".lock");

bool takeLock(QLockFile &lock)
{
    // A lock lasts as long as its process, not for the half minute that Qt would allow it.
    lock.setStaleLockTime(0);
    return lock.isLocked() || lock.tryLock();
}

} // namespace

Journal::Journal(const QString &folder)
    : m_folder(
        QDir(folder).absoluteFilePath(QUuid::createUuid().toString(QUuid::Id128) + journalSuffix))
    , m_lock(m_folder.path() + lockSuffix)
{
    m_thread.setMaxThreadCount(1);
}

Journal::~Journal()
{
    finish();
}

void Journal::write(UnsavedWork work)
{
    request(std::move(work));
}

void Journal::clear()
{
    request(std::nullopt);
}

bool Journal::finish()
{
    m_thread.waitForDone();
    return !m_isFailing;
}

void Journal::request(std::optional<UnsavedWork> work)
{
    const QMutexLocker locker(&m_mutex);
    m_wanted = std::move(work);
    if (!std::exchange(m_isWaiting, true))
        m_thread.start([this] { carryOut(); });
}

void Journal::carryOut()
{
    QMutexLocker locker(&m_mutex);
    const std::optional<UnsavedWork> work = std::exchange(m_wanted, std::nullopt);
    m_isWaiting = false;
    locker.unlock();

    if (!work) {
        m_folder.remove();
        m_lock.unlock();
        return;
    }
    const Result<> stored = store(*work);
    if (!std::exchange(m_isFailing, !stored) && !stored)
        emit failed(stored.error().text);
}

Result<> Journal::store(const UnsavedWork &work)
{
    const QString home = QFileInfo(m_folder.path()).path();
    if (!QDir().mkpath(home) || !takeLock(m_lock))
        return Error{
            Tr::tr("Cannot write in the folder \"%1\".").arg(QDir::toNativeSeparators(home))};
    return m_folder.write(work);
}

LeftJournals findLeftJournals(const QString &folder)
{
    LeftJournals left;
    const QFileInfoList entries =
        QDir(folder).entryInfoList({QString(journalSuffix).prepend(u'*')}, QDir::Dirs);
    for (const QFileInfo &entry : entries) {
        const QString path = entry.absoluteFilePath();
        const auto lock = std::make_shared<QLockFile>(path + lockSuffix);
        if (!takeLock(*lock))
            continue;
        JournalFolder journal(path);
        const JournalFolder::Summary summary = journal.summary();
        if (summary.state == JournalFolder::State::Sound)
            left.sound.append({journal, summary, lock});
        else if (summary.state == JournalFolder::State::Damaged)
            left.setAside.append(setAsideAsDamaged(path));
        else if (summary.state == JournalFolder::State::Empty)
            journal.remove();
    }
    left.setAside.removeAll(QString());
    std::ranges::sort(left.sound, std::greater(),
                      [](const LeftJournal &journal) { return journal.summary.writtenAt; });
    return left;
}

} // namespace steward
