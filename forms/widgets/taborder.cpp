#include "forms/widgets/taborder.h"

#include <QApplication>
#include <QLayout>
#include <QScrollArea>

namespace steward {
namespace {

void collectTabStops(QWidget *widget, QWidgetList &stops);

void collectTabStops(const QLayout *layout, QWidgetList &stops)
{
    for (int index = 0; layout && index < layout->count(); ++index) {
        QLayoutItem *item = layout->itemAt(index);
        if (item->widget())
            collectTabStops(item->widget(), stops);
        else
            collectTabStops(item->layout(), stops);
    }
}

void collectTabStops(QWidget *widget, QWidgetList &stops)
{
    if (widget->isHidden())
        return;
    if (const auto *area = qobject_cast<QScrollArea *>(widget); area && area->widget())
        collectTabStops(area->widget(), stops);
    else if (widget->focusPolicy() & Qt::TabFocus)
        stops.append(widget);
    else
        collectTabStops(widget->layout(), stops);
}

} // namespace

QWidgetList tabStopsIn(QWidget *root)
{
    QWidgetList stops;
    collectTabStops(root, stops);
    return stops;
}

void chainTabOrder(QWidget *root)
{
    const QWidgetList stops = tabStopsIn(root);
    for (qsizetype index = 1; index < stops.size(); ++index)
        QWidget::setTabOrder(stops[index - 1], stops[index]);
}

bool stepAlong(QWidgetList stops, bool forwards)
{
    stops.removeIf([](const QWidget *stop) { return !stop->isEnabled(); });
    const qsizetype index = stops.indexOf(QApplication::focusWidget());
    if (index < 0)
        return false;
    QWidget *next = stops[(index + (forwards ? 1 : stops.size() - 1)) % stops.size()];
    next->window()->setAttribute(Qt::WA_KeyboardFocusChange); // The style then marks the place.
    next->setFocus(forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

} // namespace steward
