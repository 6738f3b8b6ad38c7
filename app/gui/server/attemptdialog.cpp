#include "app/gui/server/attemptdialog.h"

#include "forms/widgets/parts.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace steward {

AttemptDialog::AttemptDialog(const QString &title, const QString &acceptText, QWidget *parent)
    : QDialog(parent)
    , m_body(new QVBoxLayout)
    , m_problem(plainLabel({}, Tone::Error))
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel))
    , m_accept(m_buttons->addButton(acceptText, QDialogButtonBox::AcceptRole))
{
    setWindowTitle(title);
    setMinimumWidth(fontMetrics().averageCharWidth() * 85);
    auto *column = new QVBoxLayout(this);
    column->addLayout(m_body, 1);
    column->addWidget(m_problem);
    column->addWidget(m_buttons);
    m_problem->setObjectName("serverProblem");
    m_problem->hide();
    m_accept->setObjectName("accept");
    m_accept->setDefault(true);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_buttons, &QDialogButtonBox::accepted, this, [this] {
        showProblem({});
        conclude(attempt());
    });
}

void AttemptDialog::showProblem(const QString &text)
{
    m_problem->setText(text);
    m_problem->setVisible(!text.isEmpty());
    if (text.isEmpty() || !isVisible())
        return;
    fitHeight();
    QAccessibleEvent alert(m_problem, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void AttemptDialog::fitHeight()
{
    if (!isVisible())
        return;
    layout()->activate();
    resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
}

void AttemptDialog::conclude(const Outcome &outcome)
{
    if (outcome && *outcome)
        accept();
    else if (outcome)
        showProblem(outcome->error().text);
}

} // namespace steward
