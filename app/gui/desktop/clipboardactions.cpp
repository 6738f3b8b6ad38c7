#include "app/gui/desktop/clipboardactions.h"

#include "app/gui/actions.h"
#include "core/base/tr.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QMenu>
#include <QMenuBar>

namespace steward {

ClipboardActions::ClipboardActions(QMenu *menu)
    : QObject(menu)
{
    const auto add = [&](const char *slot, const QString &text, QKeySequence::StandardKey key) {
        QAction *action = makeAction(this, slot, text, key, [this, slot] {
            if (m_target)
                QMetaObject::invokeMethod(m_target, slot);
        });
        // The menu only shows the keys. Each widget handles them itself.
        action->setShortcutContext(Qt::WidgetShortcut);
        menu->addAction(action);
        return action;
    };
    m_cut = withGlyph(Glyph::Cut, add("cut", Tr::tr("Cu&t"), QKeySequence::Cut));
    m_copy = withGlyph(Glyph::Copy, add("copy", Tr::tr("&Copy"), QKeySequence::Copy));
    m_paste = withGlyph(Glyph::Paste, add("paste", Tr::tr("P&aste"), QKeySequence::Paste));
    m_selectAll = add("selectAll", Tr::tr("&Select All"), QKeySequence::SelectAll);
    connect(qApp, &QApplication::focusChanged, this,
            [this](QWidget *, QWidget *now) { follow(now); });
    connect(menu, &QMenu::aboutToShow, this, &ClipboardActions::disableWhatWouldDoNothing);
    connect(menu, &QMenu::aboutToHide, this, &ClipboardActions::enableWhatIsOffered);
    enableWhatIsOffered();
}

void ClipboardActions::follow(QWidget *focused)
{
    // Reaching the menu by keyboard takes the cursor away for a moment.
    if (!focused || qobject_cast<QMenuBar *>(focused) || qobject_cast<QMenu *>(focused))
        return;
    m_target = focused;
    enableWhatIsOffered();
}

void ClipboardActions::enableWhatIsOffered()
{
    for (QAction *action : {m_cut, m_copy, m_paste, m_selectAll}) {
        const QByteArray slot = action->objectName().toLatin1() + "()";
        action->setEnabled(m_target && m_target->metaObject()->indexOfSlot(slot) >= 0);
    }
}

void ClipboardActions::disableWhatWouldDoNothing()
{
    enableWhatIsOffered();
    if (!m_target)
        return;
    if (const auto *view = qobject_cast<QAbstractItemView *>(m_target)) {
        m_selectAll->setDisabled(view->selectionMode() == QAbstractItemView::SingleSelection);
        return;
    }
    const bool isReadOnly = m_target->property("readOnly").toBool();
    const bool hasSelection = m_target->inputMethodQuery(Qt::ImCursorPosition)
                              != m_target->inputMethodQuery(Qt::ImAnchorPosition);
    m_cut->setEnabled(m_cut->isEnabled() && hasSelection && !isReadOnly);
    m_copy->setEnabled(m_copy->isEnabled() && hasSelection);
    m_paste->setEnabled(m_paste->isEnabled() && !isReadOnly);
}

} // namespace steward
