#include "forms/editors/suggestionpopup.h"

#include "forms/widgets/look.h"

#include <QCompleter>
#include <QHeaderView>
#include <QStandardItemModel>
#include <QTreeView>

namespace steward {

SuggestionPopup::SuggestionPopup(QWidget *box)
    : QObject(box)
    , m_completer(new QCompleter(this))
    , m_model(new QStandardItemModel(0, 2, this))
{
    auto *view = new QTreeView;
    view->setObjectName("suggestions");
    view->setHeaderHidden(true);
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->setAllColumnsShowFocus(true);
    m_completer->setModel(m_model);
    m_completer->setPopup(view);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(12);
    m_completer->setWidget(box);
    view->header()->setStretchLastSection(false);
    view->header()->setSectionResizeMode(QHeaderView::Stretch);
    connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
            [this](const QModelIndex &index) {
                if (index.isValid())
                    emit picked(m_suggestions.value(index.row()).value);
            });
}

void SuggestionPopup::offer(const QList<Suggestion> &suggestions, qsizetype current)
{
    QAbstractItemView *view = m_completer->popup();
    m_suggestions = suggestions;
    m_model->setRowCount(0);
    for (const Suggestion &suggestion : suggestions) {
        auto *detail = new QStandardItem(suggestion.detail);
        detail->setForeground(colourOf(Tone::Muted));
        m_model->appendRow({new QStandardItem(suggestion.label), detail});
    }
    if (suggestions.isEmpty()) {
        view->hide();
        return;
    }
    m_completer->complete();
    auto *tree = static_cast<QTreeView *>(view);
    tree->header()->setSectionResizeMode(1, QHeaderView::Fixed);
    tree->header()->resizeSection(1, view->width() / 4);
    view->setCurrentIndex(view->model()->index(int(current), 0));
}

Term SuggestionPopup::highlighted() const
{
    const QAbstractItemView *view = m_completer->popup();
    return view->isVisible() ? m_suggestions.value(view->currentIndex().row()).value : Term();
}

} // namespace steward
