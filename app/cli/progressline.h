#pragma once

#include "app/cli/console.h"
#include "core/base/progress.h"

#include <QSemaphore>
#include <QThread>

#include <memory>

namespace steward {

/// While it lives, shows the progress of this thread's work on the last line of a terminal.
class ProgressLine
{
public:
    explicit ProgressLine(Console &console);
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

private:
    void showUntilDone();

    Console &m_console;
    Progress m_progress;
    Progress::Scope m_scope;
    QSemaphore m_done;
    std::unique_ptr<QThread> m_thread;
};

} // namespace steward
