#pragma once

#include "forms/widgets/look.h"

#include <QAction>

namespace steward {

/// An action that runs `handler` for as long as `owner` lives. Tests find it by `objectName`.
template <typename Handler>
QAction *makeAction(QObject *owner, const char *objectName, const QString &text,
                    const QKeySequence &shortcut, Handler handler)
{
    auto *action = new QAction(text, owner);
    action->setObjectName(QLatin1String(objectName));
    action->setShortcut(shortcut);
    action->setMenuRole(QAction::NoRole); // Or macOS guesses one from the text.
    QObject::connect(action, &QAction::triggered, owner, std::move(handler));
    return action;
}

inline QAction *withGlyph(Glyph glyph, QAction *action)
{
    action->setIcon(iconOf(glyph));
    return action;
}

} // namespace steward
