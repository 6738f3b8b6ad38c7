#pragma once

#include <QList>
#include <QPointer>
#include <QWidget>

class QAction;
class QMenu;

namespace steward {

/// Cut, Copy, Paste and Select All, for whichever widget has the cursor and a slot of that name.
class ClipboardActions final : public QObject
{
public:
    /// Appends them to `menu`.
    explicit ClipboardActions(QMenu *menu);

private:
    void follow(QWidget *focused);
    void enableWhatIsOffered();
    void disableWhatWouldDoNothing();

    QAction *m_cut;
    QAction *m_copy;
    QAction *m_paste;
    QAction *m_selectAll;
    QPointer<QWidget> m_target;
};

} // namespace steward
