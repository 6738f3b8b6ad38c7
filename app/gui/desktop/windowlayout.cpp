#include "app/gui/desktop/windowlayout.h"

#include "app/gui/settings.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QToolBar>

namespace steward {

WindowLayout::WindowLayout(QMainWindow &window, Settings &settings)
    : QObject(&window)
    , m_window(window)
    , m_settings(settings)
    , m_usualArrangement(window.saveState())
{
    // Qt moves a window back onto a screen, and refuses a size from a very different one.
    if (!window.restoreGeometry(settings.windowGeometry()))
        takeUsualSize();
    hidePanels();
}

void WindowLayout::setPanelsShown(bool areShown)
{
    if (areShown == m_arePanelsShown)
        return;
    remember();
    m_arePanelsShown = areShown;
    if (!areShown)
        hidePanels();
    else if (!m_window.restoreState(m_settings.panelArrangement()))
        m_window.restoreState(m_usualArrangement);
}

void WindowLayout::remember()
{
    m_settings.setWindowGeometry(m_window.saveGeometry());
    if (m_arePanelsShown)
        m_settings.setPanelArrangement(m_window.saveState());
}

void WindowLayout::reset()
{
    if (!m_window.isMaximized() && !m_window.isFullScreen())
        takeUsualSize();
    m_settings.setPanelArrangement({});
    if (m_arePanelsShown)
        m_window.restoreState(m_usualArrangement);
}

void WindowLayout::hidePanels()
{
    for (QWidget *child : m_window.findChildren<QWidget *>(Qt::FindDirectChildrenOnly)) {
        if (qobject_cast<QDockWidget *>(child) || qobject_cast<QToolBar *>(child))
            child->hide();
    }
}

void WindowLayout::takeUsualSize()
{
    m_window.resize(QSize(1366, 860).boundedTo(m_window.screen()->availableSize() - QSize(8, 30)));
}

} // namespace steward
