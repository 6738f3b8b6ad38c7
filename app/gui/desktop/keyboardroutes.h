#pragma once

#include <QList>
#include <QObject>

class QAction;
class QMainWindow;

namespace steward {

/// What the keyboard needs beyond Qt's own: F6 between panes, Shift+F10 for a context menu, Tab
/// to each button of every dialog, and commands whose keys work in a text box too.
class KeyboardRoutes final : public QObject
{
public:
    explicit KeyboardRoutes(QMainWindow &window);

    const QList<QAction *> &actions() const { return m_actions; }
    /// Takes one step of Tab, through the toolbar and the panes as they are laid out.
    bool step(bool forwards) const;

private:
    QList<QWidget *> panes() const;
    void goToPane(int distance);
    bool eventFilter(QObject *watched, QEvent *event) final;

    QMainWindow &m_window;
    QList<QAction *> m_actions;
};

} // namespace steward
