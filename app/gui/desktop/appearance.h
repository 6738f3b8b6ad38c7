#pragma once

#include <QObject>

class QMenu;
class QWidget;

namespace steward {

class Settings;

/// The choice between the system's colours, light and dark. It applies at once, and is remembered.
class Appearance final : public QObject
{
public:
    Appearance(Settings &settings, QWidget *window);

    QMenu *menu() const { return m_menu; }

private:
    void apply();
    bool eventFilter(QObject *watched, QEvent *event) final;

    Settings &m_settings;
    QMenu *m_menu;
};

} // namespace steward
