#include "app/gui/choicesdialog.h"

#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QScrollArea>

namespace steward {

std::optional<QList<int>> showChoices(const Dialogs::Choices &choices, QWidget *parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(choices.title);
    dialog.resize(720, choices.questions.size() > 2 ? 520 : 300);
    auto *page = new QWidget;
    auto *column = new QVBoxLayout(page);
    QList<QComboBox *> boxes;
    for (const Dialogs::Question &question : choices.questions) {
        QComboBox *box = boxes.emplaceBack(new QComboBox);
        box->setAccessibleName(question.text);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItems(question.answers);
        column->addWidget(plainLabel(question.text));
        column->addWidget(box);
        column->addSpacing(10);
    }
    column->addStretch(1);
    auto *scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(page);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(choices.introduction));
    layout->addWidget(scroller, 1);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;

    QList<int> chosen;
    for (const QComboBox *box : std::as_const(boxes))
        chosen.append(box->currentIndex());
    return chosen;
}

} // namespace steward
