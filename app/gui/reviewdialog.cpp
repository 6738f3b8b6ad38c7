#include "app/gui/reviewdialog.h"

#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QTimer>

namespace steward {

std::optional<int> showReview(const Dialogs::Review &review, QWidget *parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(review.title);
    dialog.resize(1000, 520);
    auto *table = new QTableWidget(int(review.rows.size()), int(review.headings.size()));
    table->setAccessibleName(review.title);
    table->setHorizontalHeaderLabels(review.headings);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column)
            table->setItem(row, column, new QTableWidgetItem(review.rows[row].value(column)));
        if (review.rows[row].size() == 1 && table->columnCount() > 1)
            table->setSpan(row, 0, 1, table->columnCount());
    }
    // The columns have their width only once the dialog is up.
    QTimer::singleShot(0, table, &QTableWidget::resizeRowsToContents);

    std::optional<int> chosen;
    auto *buttons = new QDialogButtonBox(
        review.answers.isEmpty() ? QDialogButtonBox::Close : QDialogButtonBox::Cancel, &dialog);
    for (int index = 0; index < review.answers.size(); ++index) {
        QPushButton *button =
            buttons->addButton(review.answers[index], QDialogButtonBox::AcceptRole);
        button->setDefault(index == 0);
        QObject::connect(button, &QPushButton::clicked, [&chosen, index] { chosen = index; });
    }
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(review.introduction));
    layout->addWidget(table, 1);
    layout->addWidget(buttons);
    buttons->buttons().first()->setFocus();
    dialog.exec();
    return chosen;
}

} // namespace steward
