#include "core/safety/filewatcher.h"

#include <QFileInfo>

#include <utility>

namespace steward {

FileWatcher::FileWatcher()
{
    m_settling.setSingleShot(true);
    m_settling.setInterval(std::chrono::milliseconds(300));
    // A shared drive does not tell what another computer writes, nor when it is back.
    m_polling.setInterval(std::chrono::seconds(2));

    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settling, qOverload<>(&QTimer::start));
    connect(&m_polling, &QTimer::timeout, this, &FileWatcher::compareStamp);
    connect(&m_settling, &QTimer::timeout, this, [this] {
        renew();
        emit touched();
    });
}

void FileWatcher::watch(const QString &path)
{
    m_path = path;
    renew();
    // The first look covers the time between reading the file and watching it.
    for (QTimer *timer : {&m_settling, &m_polling}) {
        if (path.isEmpty())
            timer->stop();
        else
            timer->start();
    }
}

FileWatcher::Stamp FileWatcher::stamp() const
{
    const QFileInfo file(m_path);
    return {file.size(), file.lastModified(), file.metadataChangeTime()};
}

void FileWatcher::compareStamp()
{
    if (const Stamp now = stamp(); std::exchange(m_stamp, now) != now)
        m_settling.start();
}

// A watch follows the file that was there, not the one that has taken its name.
void FileWatcher::renew()
{
    if (const QStringList watched = m_watcher.files(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (QFileInfo::exists(m_path))
        m_watcher.addPath(m_path);
    m_stamp = stamp();
}

} // namespace steward
