#pragma once

#include "core/base/result.h"

#include <QDialog>

#include <optional>

class QDialogButtonBox;
class QLabel;
class QVBoxLayout;

namespace steward {

/// A dialog that stays open until what it asks for has worked, so that nothing is entered twice.
class AttemptDialog : public QDialog
{
public:
    /// Nothing where the steward has cancelled the attempt.
    using Outcome = std::optional<Result<>>;

    /// Empty text takes the message away.
    void showProblem(const QString &text);

protected:
    AttemptDialog(const QString &title, const QString &acceptText, QWidget *parent);

    QVBoxLayout *body() const { return m_body; }
    QDialogButtonBox *buttons() const { return m_buttons; }
    QPushButton *acceptButton() const { return m_accept; }
    /// A window does not grow by itself for text that wraps.
    void fitHeight();
    /// Closes the dialog after a success, and names the cause of a failure.
    void conclude(const Outcome &outcome);

private:
    virtual Outcome attempt() = 0;

    QVBoxLayout *m_body;
    QLabel *m_problem;
    QDialogButtonBox *m_buttons;
    QPushButton *m_accept;
};

} // namespace steward
