#pragma once

#include <QByteArray>
#include <QObject>

class QMainWindow;

namespace steward {

class Settings;

/// Remembers the window's place and size, and how its panels and toolbar are arranged.
class WindowLayout final : public QObject
{
public:
    /// The window's present arrangement is the one to go back to.
    WindowLayout(QMainWindow &window, Settings &settings);

    /// The start page has no panels; they come back as they were.
    void setPanelsShown(bool areShown);
    void remember();
    void reset();

private:
    void hidePanels();
    void takeUsualSize();

    QMainWindow &m_window;
    Settings &m_settings;
    QByteArray m_usualArrangement;
    bool m_arePanelsShown = false;
};

} // namespace steward
