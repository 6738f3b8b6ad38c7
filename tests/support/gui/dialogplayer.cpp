#include "tests/support/gui/dialogplayer.h"

#include <QApplication>

namespace steward::testing {

DialogPlayer::DialogPlayer(QList<Step> steps)
    : m_steps(std::move(steps))
{
    // Queued, since a timer is silent while its own handler runs, and a step may open a dialog.
    QObject::connect(
        &m_watch, &QTimer::timeout, &m_watch, [this] { look(); }, Qt::QueuedConnection);
    m_watch.start(std::chrono::milliseconds(5));
}

void DialogPlayer::look()
{
    auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
    if (!dialog || m_busy.contains(dialog) || dialog->objectName() == "progressDialog")
        return;
    if (m_steps.isEmpty() || m_steps.first().dialogName != dialog->objectName()) {
        dialog->reject();
        return;
    }
    m_busy.insert(dialog);
    m_steps.takeFirst().work(*dialog);
    m_busy.remove(dialog);
}

} // namespace steward::testing
