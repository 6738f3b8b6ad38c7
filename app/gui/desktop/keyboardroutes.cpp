#include "app/gui/desktop/keyboardroutes.h"

#include "app/gui/actions.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QContextMenuEvent>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QFocusEvent>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QStackedWidget>
#include <QToolBar>

namespace steward {
namespace {

/// Where the cursor was last; at first the pane's list or first field, not the buttons above it.
QWidget *entranceOf(QWidget *pane)
{
    QWidgetList stops = tabStopsIn(pane);
    stops.removeIf([](const QWidget *stop) { return !stop->isEnabled(); });
    if (stops.contains(pane->focusWidget()))
        return pane->focusWidget();
    const auto main = std::ranges::find_if(stops, [](const QWidget *stop) {
        return qobject_cast<const QAbstractScrollArea *>(stop) || stop->objectName() == u"input";
    });
    return main == stops.end() ? stops.value(0) : *main;
}

/// A panel behind another's tab is only moved out of sight, and still takes the cursor.
void raisePanelOf(const QWidget *, QWidget *focused)
{
    for (QWidget *above = focused; above; above = above->parentWidget()) {
        if (qobject_cast<QDockWidget *>(above) && above->geometry().right() < 0)
            above->raise();
    }
}

/// The box stands in for one of its buttons, which in Qt 6.4 makes Tab pass over the others.
void letTabReachButtons(QDialogButtonBox *box)
{
    box->setFocusProxy(nullptr);
    box->setFocusPolicy(Qt::NoFocus);
    chainTabOrder(box);
}

/// Windows turns Shift+F10 into the menu key by itself; X11 does not.
bool openContextMenu(QWidget *widget, const QKeyEvent &key)
{
    if (!widget || key.keyCombination() != (Qt::SHIFT | Qt::Key_F10))
        return false;
    const QPoint place = widget->inputMethodQuery(Qt::ImCursorRectangle).toRect().center();
    QCoreApplication::postEvent(widget, new QContextMenuEvent(QContextMenuEvent::Keyboard, place,
                                                              widget->mapToGlobal(place)));
    return true;
}

/// A text box drops its selection when the menu bar takes the cursor, which leaves nothing to cut.
/// For a popup, it keeps it.
bool lendFocusToMenuBar(QObject *watched, const QFocusEvent &leaving)
{
    if (leaving.reason() != Qt::MenuBarFocusReason || qobject_cast<QMenuBar *>(watched))
        return false;
    QFocusEvent forPopup(QEvent::FocusOut, Qt::PopupFocusReason);
    QCoreApplication::sendEvent(watched, &forPopup);
    return true;
}

/// On Linux, a text box takes Ctrl+U and Ctrl+D to delete text. Here they are commands.
bool isCommandKey(const QWidget &window, const QKeyEvent &key)
{
    if (key.modifiers() != Qt::ControlModifier)
        return false;
    return std::ranges::any_of(window.findChildren<QAction *>(), [&key](const QAction *action) {
        return action->shortcutContext() == Qt::WindowShortcut
               && action->shortcut() == key.keyCombination();
    });
}

} // namespace

KeyboardRoutes::KeyboardRoutes(QMainWindow &window)
    : QObject(&window)
    , m_window(window)
    , m_actions{
          makeAction(this, "nextPane", Tr::tr("&Next Pane"), Qt::Key_F6, [this] { goToPane(1); }),
          makeAction(this, "previousPane", Tr::tr("Pre&vious Pane"), Qt::SHIFT | Qt::Key_F6,
                     [this] { goToPane(-1); })}
{
    connect(qApp, &QApplication::focusChanged, this, raisePanelOf);
    qApp->installEventFilter(this);
}

/// Those that can take the cursor, from left to right.
QList<QWidget *> KeyboardRoutes::panes() const
{
    const auto *pages = qobject_cast<QStackedWidget *>(m_window.centralWidget());
    QWidgetList left;
    QWidgetList others{pages->currentWidget()};
    // Raising a panel changes the order of the window's children.
    auto docks = m_window.findChildren<QDockWidget *>(Qt::FindDirectChildrenOnly);
    std::ranges::sort(docks, {}, &QObject::objectName);
    for (QDockWidget *dock : std::as_const(docks))
        (m_window.dockWidgetArea(dock) == Qt::LeftDockWidgetArea ? left : others)
            .append(dock->widget());
    QWidgetList all = left + others;
    all.removeIf([](QWidget *pane) { return !pane->isVisible() || !entranceOf(pane); });
    return all;
}

bool KeyboardRoutes::step(bool forwards) const
{
    QWidgetList stops = tabStopsIn(m_window.findChild<QToolBar *>());
    for (QWidget *pane : panes())
        stops += tabStopsIn(pane);
    return stepAlong(std::move(stops), forwards);
}

void KeyboardRoutes::goToPane(int distance)
{
    const QWidgetList all = panes();
    if (all.isEmpty())
        return;
    const auto current = std::ranges::find_if(
        all, [](const QWidget *pane) { return pane->isAncestorOf(QApplication::focusWidget()); });
    const qsizetype next =
        current == all.end() ? 0 : (current - all.begin() + distance + all.size()) % all.size();
    // With Tab as the reason, a text would be selected, and the next key would replace it.
    entranceOf(all[next])->setFocus(Qt::OtherFocusReason);
    m_window.setAttribute(Qt::WA_KeyboardFocusChange);
}

bool KeyboardRoutes::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::KeyPress)
        return openContextMenu(qobject_cast<QWidget *>(watched), *static_cast<QKeyEvent *>(event));
    if (event->type() == QEvent::FocusOut)
        return lendFocusToMenuBar(watched, *static_cast<QFocusEvent *>(event));
    if (event->type() == QEvent::ShortcutOverride) {
        return m_window.isAncestorOf(qobject_cast<QWidget *>(watched))
               && isCommandKey(m_window, *static_cast<QKeyEvent *>(event));
    }
    if (event->type() == QEvent::Show) {
        if (auto *box = qobject_cast<QDialogButtonBox *>(watched))
            letTabReachButtons(box);
    }
    return false;
}

} // namespace steward
