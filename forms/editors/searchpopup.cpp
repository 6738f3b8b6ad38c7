#include "forms/editors/searchpopup.h"

#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace steward {

SearchPopup::SearchPopup(QWidget *origin, const QString &prompt, Search search)
    : QFrame(origin, Qt::Popup)
    , m_search(std::move(search))
    , m_box(searchBox(prompt, "popupSearch"))
    , m_tree(new QTreeWidget)
    , m_nothingFound(plainLabel(Tr::tr("There is nothing to choose from."), Tone::Muted))
{
    setObjectName("searchPopup");
    setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(StyledPanel);
    m_tree->setObjectName("popupResults");
    m_tree->setAccessibleName(Tr::tr("Choices"));
    m_tree->setColumnCount(2);
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tree->header()->resizeSection(1, 150);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_box);
    layout->addWidget(m_nothingFound);
    layout->addWidget(m_tree);

    m_box->installEventFilter(this);
    connect(m_box, &QLineEdit::textChanged, this, &SearchPopup::showResults);
    connect(m_box, &QLineEdit::returnPressed, this, &SearchPopup::pickCurrent);
    connect(m_tree, &QTreeWidget::itemClicked, this, &SearchPopup::pickCurrent);
    connect(m_tree, &QTreeWidget::itemActivated, this, &SearchPopup::pickCurrent);
}

void SearchPopup::open()
{
    showResults();
    dropDown(this, parentWidget(), {std::max(parentWidget()->width(), 500), 320});
    m_box->setFocus();
}

bool SearchPopup::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::KeyPress)
        return QFrame::eventFilter(watched, event);
    const int key = static_cast<QKeyEvent *>(event)->key();
    const bool folds = m_box->text().isEmpty() && (key == Qt::Key_Left || key == Qt::Key_Right);
    const bool moves = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp
                       || key == Qt::Key_PageDown;
    if (folds || moves)
        QCoreApplication::sendEvent(m_tree, event);
    return folds || moves;
}

void SearchPopup::showResults()
{
    m_results = m_search(m_box->text());
    m_tree->clear();
    QList<QTreeWidgetItem *> items;
    QHash<Term, QTreeWidgetItem *> byValue;
    for (const Suggestion &result : std::as_const(m_results)) {
        auto *item = new QTreeWidgetItem({result.label, result.detail});
        item->setData(0, Qt::UserRole, items.size());
        item->setForeground(1, colourOf(Tone::Muted));
        items.append(item);
        byValue.insert(result.value, item);
    }
    bool isTree = false;
    for (qsizetype index = 0; index < items.size(); ++index) {
        QTreeWidgetItem *parent = byValue.value(m_results[index].broader);
        // An imported list may have concepts that are each other's parent.
        for (const QTreeWidgetItem *above = parent; above; above = above->parent())
            parent = above == items[index] ? nullptr : parent;
        (parent ? parent : m_tree->invisibleRootItem())->addChild(items[index]);
        isTree |= parent != nullptr;
    }
    m_tree->setRootIsDecorated(isTree);
    m_tree->setCurrentItem(m_tree->topLevelItem(0));
    if (m_tree->topLevelItemCount() > 0 && m_tree->topLevelItemCount() <= 3)
        m_tree->topLevelItem(0)->setExpanded(true);
    m_nothingFound->setVisible(items.isEmpty());
}

void SearchPopup::pickCurrent()
{
    QTreeWidgetItem *item = m_tree->currentItem();
    if (!item || !isVisible())
        return;
    const Suggestion chosen = m_results.value(item->data(0, Qt::UserRole).toInt());
    if (chosen.isHeading) {
        item->setExpanded(!item->isExpanded());
        return;
    }
    close();
    emit picked(chosen.value);
}

} // namespace steward
