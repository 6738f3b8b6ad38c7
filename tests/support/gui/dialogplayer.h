#pragma once

#include <QDialog>
#include <QSet>
#include <QTimer>

#include <functional>

namespace steward::testing {

/// Works the modal dialogs that a command opens: each that waits gets the next step. One that the
/// next step is not meant for is cancelled, so a test never hangs.
class DialogPlayer final
{
public:
    struct Step
    {
        QString dialogName;
        std::function<void(QDialog &)> work;
    };

    explicit DialogPlayer(QList<Step> steps);

    bool isFinished() const { return m_steps.isEmpty(); }

private:
    void look();

    QList<Step> m_steps;
    QSet<const QDialog *> m_busy;
    QTimer m_watch;
};

} // namespace steward::testing
