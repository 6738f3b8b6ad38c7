#include "forms/editors/dateeditor.h"

#include "core/base/tr.h"
#include "core/profile/typeddate.h"
#include "forms/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QCalendarWidget>
#include <QLineEdit>
#include <QMenu>
#include <QWidgetAction>

namespace steward {

DateEditor::DateEditor(const Field &field)
    : LineEditor(field)
{
    QAction *calendar =
        addLineAction(Glyph::Calendar, Tr::tr("Pick a day from the calendar"), "calendar");
    calendar->setShortcut(Qt::ALT | Qt::Key_Down);
    calendar->setShortcutContext(Qt::WidgetShortcut);
    connect(calendar, &QAction::triggered, this, &DateEditor::openCalendar);
}

void DateEditor::openCalendar()
{
    commit();
    auto *popup = new QMenu(this);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    auto *calendar = new QCalendarWidget;
    calendar->setFirstDayOfWeek(Qt::Monday);
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    if (const QDate day = dayOf(value()); day.isValid())
        calendar->setSelectedDate(day);
    auto *holder = new QWidgetAction(popup);
    holder->setDefaultWidget(calendar);
    popup->addAction(holder);

    const auto pick = [this, popup](QDate day) {
        popup->close();
        choose(read(textWithDay(value(), day)).value);
    };
    connect(calendar, &QCalendarWidget::clicked, this, pick);
    connect(calendar, &QCalendarWidget::activated, this, pick);
    popup->popup(
        line()->mapToGlobal(QPoint(line()->width() - popup->sizeHint().width(), line()->height())));
    calendar->setFocus();
}

} // namespace steward
