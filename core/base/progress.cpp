#include "core/base/progress.h"

#include <algorithm>
#include <utility>

namespace steward {
namespace {

thread_local Progress *watchedProgress = nullptr;

} // namespace

Progress::Scope::Scope(Progress &progress)
    : m_outer(std::exchange(watchedProgress, &progress))
{}

Progress::Scope::~Scope()
{
    watchedProgress = m_outer;
}

Progress &Progress::current()
{
    static Progress unwatched;
    return watchedProgress ? *watchedProgress : unwatched;
}

void Progress::begin(const QString &stage, qint64 total)
{
    const QMutexLocker lock(&m_mutex);
    m_stage = stage;
    m_done = 0;
    m_total = total;
}

bool Progress::advance(qint64 steps)
{
    m_done += steps;
    return !m_isCancelled;
}

QString Progress::stage() const
{
    const QMutexLocker lock(&m_mutex);
    return m_stage;
}

int Progress::percent() const
{
    const qint64 total = m_total;
    return total <= 0 ? -1 : int(std::min<qint64>(100, 100 * m_done / total));
}

} // namespace steward
