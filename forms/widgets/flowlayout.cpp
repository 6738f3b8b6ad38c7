#include "forms/widgets/flowlayout.h"

namespace steward {

FlowLayout::FlowLayout(QWidget *parent)
    : QLayout(parent)
{
    setContentsMargins({});
    setSpacing(4);
}

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

QLayoutItem *FlowLayout::takeAt(int index)
{
    return index >= 0 && index < m_items.size() ? m_items.takeAt(index) : nullptr;
}

int FlowLayout::heightForWidth(int width) const
{
    QRect all;
    for (const QRect &place : placesFor(width))
        all |= place;
    return all.height();
}

void FlowLayout::setGeometry(const QRect &area)
{
    QLayout::setGeometry(area);
    const QList<QRect> places = placesFor(area.width());
    for (qsizetype index = 0; index < places.size(); ++index)
        m_items[index]->setGeometry(places[index].translated(area.topLeft()));
}

QList<QRect> FlowLayout::placesFor(int width) const
{
    QList<QRect> places;
    QPoint next;
    int bottom = 0;
    for (const QLayoutItem *item : m_items) {
        const QSize size = item->sizeHint().boundedTo({width, QWIDGETSIZE_MAX});
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, bottom + spacing()};
        places.append({next, size});
        next.rx() += size.width() + spacing();
        bottom = std::max(bottom, next.y() + size.height());
    }
    return places;
}

} // namespace steward
