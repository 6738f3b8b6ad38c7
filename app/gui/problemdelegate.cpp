#include "app/gui/problemdelegate.h"

#include "app/gui/problemsmodel.h"
#include "forms/widgets/look.h"

#include <QApplication>
#include <QListView>
#include <QPainter>
#include <QTextLayout>

namespace steward {
namespace {

constexpr int padding = 6;
constexpr int textIndent = 28;
constexpr int memberIndent = 10;
constexpr int arrowSize = 16;

bool isGroupRow(const QModelIndex &index)
{
    return index.data(ProblemsModel::ExpandedRole).isValid();
}

/// Lays the texts out beneath each other, draws them if there is a painter, and returns the height.
int layOutProblem(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index,
                  int width)
{
    int top = padding;
    const int left =
        textIndent + (index.data(ProblemsModel::InGroupRole).toBool() ? memberIndent : 0);
    const auto add = [&](int role, const QFont &font, Tone tone) {
        const QString text = index.data(role).toString();
        if (text.isEmpty())
            return;
        const int room = width - left - padding - (isGroupRow(index) ? arrowSize : 0);
        QTextLayout layout(role == ProblemsModel::RecordRole
                               ? QFontMetrics(font).elidedText(text, Qt::ElideRight, room - 2)
                               : text,
                           font);
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(wrapping);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(room);
            line.setPosition(QPoint(left, top));
            top += qCeil(line.height());
        }
        layout.endLayout();
        if (painter) {
            painter->setPen(option.state & QStyle::State_Selected
                                ? option.palette.color(QPalette::HighlightedText)
                                : colourOf(tone));
            layout.draw(painter, option.rect.topLeft());
        }
    };
    QFont bold = option.font;
    bold.setBold(true);
    QFont small = option.font;
    small.setPointSizeF(small.pointSizeF() * 0.88);
    add(ProblemsModel::FieldRole, bold, Tone::Plain);
    add(Qt::DisplayRole, option.font, Tone::Plain);
    add(ProblemsModel::RecordRole, small, Tone::Muted);
    return top + padding;
}

} // namespace

void ProblemDelegate::installOn(QListView *view)
{
    view->setItemDelegate(new ProblemDelegate(view));
    view->setResizeMode(QListView::Adjust);
    view->setWordWrap(true);
    view->setLayoutMode(QListView::Batched);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
}

QSize ProblemDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int width = static_cast<const QAbstractItemView *>(option.widget)->viewport()->width();
    return {width, layOutProblem(nullptr, option, index, width)};
}

void ProblemDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                            const QModelIndex &index) const
{
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
    painter->save();
    index.data(Qt::DecorationRole)
        .value<QIcon>()
        .paint(painter, QRect(option.rect.topLeft() + QPoint(padding, padding), QSize(16, 16)));
    if (isGroupRow(index))
        iconOf(index.data(ProblemsModel::ExpandedRole).toBool() ? Glyph::Down : Glyph::Right)
            .paint(painter, QRect(option.rect.topRight() + QPoint(-padding - arrowSize, padding),
                                  QSize(arrowSize, arrowSize)));
    layOutProblem(painter, option, index, option.rect.width());
    painter->restore();
}

} // namespace steward
