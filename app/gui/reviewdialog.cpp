#include "app/gui/reviewdialog.h"

#include "app/gui/reviewmodel.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>

namespace steward {
namespace {

/// Fits only the rows in view to their text, so that any number of them shows at once.
class ReviewTable final : public QTableView
{
public:
    explicit ReviewTable(const Dialogs::Review &review)
        : m_review(review)
    {
        m_fitting.setSingleShot(true);
        m_fitting.callOnTimeout(this, &ReviewTable::fitRowsInView);
        connect(verticalScrollBar(), &QScrollBar::valueChanged, this,
                [this] { m_fitting.start(); });
        connect(horizontalHeader(), &QHeaderView::sectionResized, this,
                [this] { m_fitting.start(); });
    }

private:
    void resizeEvent(QResizeEvent *event) final
    {
        QTableView::resizeEvent(event);
        m_fitting.start();
    }

    void fitRowsInView()
    {
        const bool isAtEnd = verticalScrollBar()->value() == verticalScrollBar()->maximum();
        const int first = std::max(rowAt(0), 0);
        const int columns = int(m_review.headings.size());
        for (int row = first;
             row < m_review.rows.size() && rowViewportPosition(row) < viewport()->height(); ++row) {
            if (m_review.rows[row].size() == 1 && columnSpan(row, 0) < columns)
                setSpan(row, 0, 1, columns);
            resizeRowToContents(row);
        }
        if (isAtEnd && first > 0) {
            updateGeometries();
            scrollToBottom();
        }
    }

    const Dialogs::Review &m_review;
    QTimer m_fitting;
};

std::optional<int> runReview(const Dialogs::Review &review, ReviewModel &model, QWidget *parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(review.title);
    dialog.resize(1000, 520);
    auto *table = new ReviewTable(review);
    table->setModel(&model);
    table->setAccessibleName(review.title);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->horizontalHeader()->setHighlightSections(false);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);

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

} // namespace

std::optional<int> showReview(const Dialogs::Review &review, QWidget *parent)
{
    ReviewModel model(review, {});
    return runReview(review, model, parent);
}

std::optional<QList<bool>> showPicking(const Dialogs::Review &review, const QList<bool> &ticks,
                                       QWidget *parent)
{
    ReviewModel model(review, ticks);
    return runReview(review, model, parent) ? std::optional(model.ticks()) : std::nullopt;
}

} // namespace steward
