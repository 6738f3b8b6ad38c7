#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include <tuple>

namespace steward {

/// Tells when a file may have changed: written, replaced by another, removed or brought back.
/// Only its content can tell whether it really has.
class FileWatcher final : public QObject
{
    Q_OBJECT

public:
    FileWatcher();

    /// An empty path watches nothing.
    void watch(const QString &path);

signals:
    /// Comes once the file has been left alone for a moment.
    void touched();

private:
    using Stamp = std::tuple<qint64, QDateTime, QDateTime>;

    Stamp stamp() const;
    void compareStamp();
    void renew();

    QString m_path;
    Stamp m_stamp;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
    QTimer m_polling;
};

} // namespace steward
