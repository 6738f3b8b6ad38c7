#include "app/gui/languagemenu.h"

#include "app/gui/dialogs.h"
#include "app/gui/settings.h"
#include "core/base/interfacelanguage.h"
#include "core/base/language.h"
#include "core/base/tr.h"

#include <QActionGroup>
#include <QLocale>

namespace steward {
namespace {

/// In the language itself, so that it can be found from any other.
QString ownNameOfLanguage(const QString &code)
{
    // Qt's own name for English is "American English".
    return code == u"en" ? QStringLiteral("English") : QLocale(code).nativeLanguageName();
}

void chooseWindowLanguage(const QString &code, Settings &settings, Dialogs &dialogs)
{
    settings.setLanguage(code);
    if ((code.isEmpty() ? systemInterfaceLanguage() : code) != displayLanguage())
        dialogs.tell(Tr::tr("The language changes when you next start DCAT Steward."), {});
}

} // namespace

QMenu *makeLanguageMenu(Settings &settings, Dialogs &dialogs, QWidget *parent)
{
    auto *menu = new QMenu(Tr::tr("&Language"), parent);
    menu->setObjectName("languageMenu");
    auto *group = new QActionGroup(menu);
    for (const QString &code : QStringList(QString()) + interfaceLanguages()) {
        QAction *action = menu->addAction(code.isEmpty() ? Tr::tr("As the &System")
                                                         : u'&' + ownNameOfLanguage(code));
        action->setCheckable(true);
        action->setChecked(code == settings.language());
        group->addAction(action);
        QObject::connect(action, &QAction::triggered, menu, [code, &settings, &dialogs] {
            chooseWindowLanguage(code, settings, dialogs);
        });
    }
    return menu;
}

} // namespace steward
