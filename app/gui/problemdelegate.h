#pragma once

#include <QStyledItemDelegate>

class QListView;

namespace steward {

/// Draws a problem as its field, its message in full, and its record.
class ProblemDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// Also sets the view up for rows that wrap.
    static void installOn(QListView *view);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const final;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const final;
};

} // namespace steward
