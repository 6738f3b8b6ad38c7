#include "app/cli/progressline.h"

#include "core/base/tr.h"

namespace steward {

ProgressLine::ProgressLine(Console &console)
    : m_console(console)
    , m_scope(m_progress)
    , m_thread(QThread::create([this] { showUntilDone(); }))
{
    m_thread->start();
}

ProgressLine::~ProgressLine()
{
    m_done.release();
    m_thread->wait();
    m_console.showStatus({});
}

void ProgressLine::showUntilDone()
{
    constexpr int quietMilliseconds = 300;
    constexpr int refreshMilliseconds = 100;
    for (int wait = quietMilliseconds; !m_done.tryAcquire(1, wait); wait = refreshMilliseconds) {
        const int percent = m_progress.percent();
        m_console.showStatus(percent < 0 ? m_progress.stage()
                                         : Tr::tr("%1: %2%").arg(m_progress.stage()).arg(percent));
    }
}

} // namespace steward
