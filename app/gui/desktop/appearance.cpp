#include "app/gui/desktop/appearance.h"

#include "app/gui/actions.h"
#include "app/gui/desktop/outlinedstyle.h"
#include "app/gui/settings.h"
#include "core/base/tr.h"
#include "forms/widgets/palettes.h"
#include "forms/widgets/parts.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QStyle>

namespace steward {
namespace {

/// The native styles of Windows and macOS paint in the system's colours, whatever the palette.
void chooseStyle(bool hasOwnPalette)
{
    static const QString systemStyle = QApplication::style()->name();
    const bool wantsOurs = hasOwnPalette || systemStyle == u"fusion";
    const bool hasOurs = dynamic_cast<OutlinedStyle *>(QApplication::style()) != nullptr;
    if (wantsOurs && !hasOurs)
        QApplication::setStyle(new OutlinedStyle);
    else if (hasOurs && !wantsOurs)
        QApplication::setStyle(systemStyle);
}

} // namespace

Appearance::Appearance(Settings &settings, QWidget *window)
    : QObject(window)
    , m_settings(settings)
    , m_menu(new QMenu(Tr::tr("&Appearance"), window))
{
    auto *group = new QActionGroup(this);
    const auto offer = [&](const char *objectName, const QString &text, const QString &choice) {
        QAction *action = makeAction(this, objectName, text, {}, [this, choice] {
            m_settings.setAppearance(choice);
            apply();
        });
        action->setCheckable(true);
        m_menu->addAction(group->addAction(action));
        action->setChecked(!group->checkedAction() || choice == settings.appearance());
    };
    offer("systemAppearance", Tr::tr("As the &System"), "system");
    offer("lightAppearance", Tr::tr("&Light"), "light");
    offer("darkAppearance", Tr::tr("&Dark"), "dark");
    apply();
    window->installEventFilter(this);
}

void Appearance::apply()
{
    const QString choice = m_settings.appearance();
    const bool isOwn = choice == u"light" || choice == u"dark";
    chooseStyle(isOwn);
    if (isOwn) {
        QApplication::setPalette(choice == u"dark" ? darkPalette() : lightPalette());
    } else {
        QApplication::setPalette(QPalette()); // It sets no colour, which brings back the system's.
        QApplication::setPalette(mendingFor(QApplication::palette()));
    }
    renewTones();
}

bool Appearance::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::ThemeChange)
        QMetaObject::invokeMethod(this, &Appearance::apply, Qt::QueuedConnection);
    return QObject::eventFilter(watched, event);
}

} // namespace steward
