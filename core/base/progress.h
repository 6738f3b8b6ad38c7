#pragma once

#include <QMutex>
#include <QString>

#include <atomic>

namespace steward {

/// How far a long piece of work is, and whether it is still wanted. Safe from any thread.
///
/// Whoever starts the work opens a Scope on its thread; the work reports to current(). Work that
/// is cancelled stops early, so its result is incomplete and must be thrown away.
class Progress
{
public:
    class Scope
    {
    public:
        explicit Scope(Progress &progress);
        ~Scope();
        Q_DISABLE_COPY_MOVE(Scope)

    private:
        Progress *m_outer;
    };

    /// That of this thread's Scope; without one, one that nobody watches or cancels.
    static Progress &current();

    /// Starts a stage of `total` steps; 0 where their number is not known.
    void begin(const QString &stage, qint64 total = 0);
    /// Returns whether to go on.
    bool advance(qint64 steps = 1);
    void cancel() { m_isCancelled = true; }

    bool isCancelled() const { return m_isCancelled; }
    QString stage() const;
    /// From 0 to 100 within the stage; -1 where that is not known.
    int percent() const;

private:
    mutable QMutex m_mutex;
    QString m_stage;
    std::atomic<qint64> m_total = 0;
    std::atomic<qint64> m_done = 0;
    std::atomic<bool> m_isCancelled = false;
};

} // namespace steward
