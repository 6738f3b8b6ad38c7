#include "app/gui/background.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDeadlineTimer>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QThread>
#include <QTimer>

#include <memory>

namespace steward {
namespace {

constexpr std::chrono::milliseconds timeBeforeDialog(300);
constexpr std::chrono::milliseconds timeBetweenFrames(20);
/// As much as a main thread gets, which is what the limits on nesting are made for.
constexpr uint workerStackSize = 8 * 1024 * 1024;

/// Unlike QProgressDialog, it stays until the work has stopped, and can refuse to cancel.
class WorkDialog final : public QDialog
{
public:
    WorkDialog(const QString &title, Progress &progress, Cancelling cancelling)
        : QDialog(QApplication::activeWindow())
        , m_progress(progress)
        , m_stage(plainLabel({}, Tone::Muted))
        , m_bar(new QProgressBar)
        , m_cancel(pushButton(Tr::tr("Cancel"), "cancelWork"))
    {
        setObjectName("progressDialog");
        setWindowTitle(Tr::tr("Please Wait"));
        setModal(true);
        setMinimumWidth(fontMetrics().averageCharWidth() * 55);
        m_bar->setAccessibleName(title);
        m_cancel->setEnabled(cancelling == Cancelling::Allowed);
        auto *column = new QVBoxLayout(this);
        column->addWidget(plainLabel(title));
        column->addWidget(m_bar);
        column->addWidget(m_stage);
        column->addWidget(m_cancel, 0, Qt::AlignRight);
        connect(m_cancel, &QPushButton::clicked, this, &WorkDialog::reject);
    }

    void showProgress()
    {
        const int percent = m_progress.percent();
        m_stage->setText(m_progress.isCancelled() ? Tr::tr("Stopping…") : m_progress.stage());
        m_bar->setMaximum(percent < 0 ? 0 : 100);
        m_bar->setValue(percent);
        show();
    }

    void reject() final
    {
        if (m_cancel->isEnabled())
            m_progress.cancel();
        m_cancel->setEnabled(false);
    }

private:
    Progress &m_progress;
    QLabel *m_stage;
    QProgressBar *m_bar;
    QPushButton *m_cancel;
};

/// While it lives, nothing gets through that could start a command or an edit.
class Standstill final : public QObject
{
public:
    Standstill() { QCoreApplication::instance()->installEventFilter(this); }

    void exempt(const QWidget *window) { m_exempt = window; }

private:
    bool eventFilter(QObject *watched, QEvent *event) final
    {
        const auto *widget = qobject_cast<QWidget *>(watched);
        const bool isBarred = widget && widget->window() != m_exempt;
        switch (event->type()) {
        case QEvent::Timer:
            // A timer that is not heard goes off again, also a single shot.
            return qobject_cast<QTimer *>(watched) != nullptr;
        case QEvent::Shortcut:
            return true;
        case QEvent::Close:
        case QEvent::DragEnter:
        case QEvent::DragMove:
        case QEvent::Drop:
        case QEvent::InputMethod:
            if (isBarred)
                event->ignore();
            return isBarred;
        default:
            return isBarred && event->isInputEvent();
        }
    }

    const QWidget *m_exempt = nullptr;
};

} // namespace

bool runInBackground(const QString &title, const std::function<void()> &work, Cancelling cancelling)
{
    // Queued calls cannot be held back, so they go first.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);

    Progress progress;
    const std::unique_ptr<QThread> worker(QThread::create([&] {
        const Progress::Scope scope(progress);
        work();
    }));
    worker->setStackSize(workerStackSize);
    worker->start();

    Standstill standstill;
    std::unique_ptr<WorkDialog> dialog;
    const QDeadlineTimer patience(timeBeforeDialog);
    while (!worker->wait(QDeadlineTimer(timeBetweenFrames))) {
        if (!dialog && patience.hasExpired()) {
            dialog = std::make_unique<WorkDialog>(title, progress, cancelling);
            standstill.exempt(dialog.get());
        }
        if (dialog)
            dialog->showProgress();
        // Until the dialog shows, keys and clicks are kept for later rather than lost.
        QCoreApplication::processEvents(dialog ? QEventLoop::AllEvents
                                               : QEventLoop::ExcludeUserInputEvents);
    }
    // Not every platform hands the keyboard back by itself.
    if (dialog && dialog->parentWidget() && QApplication::activeWindow()) {
        dialog->hide();
        dialog->parentWidget()->activateWindow();
    }
    return !progress.isCancelled();
}

} // namespace steward
