#include "core/base/interfacelanguage.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include <QLocale>

namespace steward {
namespace {

/// The system's own way of writing dates and numbers, where it is one of this language.
QLocale localeOfInterface(const QString &code)
{
    const QLocale::Language language = QLocale::codeToLanguage(code);
    if (QLocale::system().language() == language)
        return QLocale::system();
    return {language,
            language == QLocale::English ? QLocale::UnitedKingdom : QLocale::AnyTerritory};
}

} // namespace

QStringList interfaceLanguages()
{
    return {"en", "nl"};
}

QString bestInterfaceLanguage(const QStringList &preferred)
{
    for (const QString &tag : preferred) {
        QString code = tag.section(u'-', 0, 0);
        if (interfaceLanguages().contains(code))
            return code;
    }
    return interfaceLanguages().first();
}

QString systemInterfaceLanguage()
{
    return bestInterfaceLanguage(QLocale::system().uiLanguages());
}

void useInterfaceLanguage(const QString &code)
{
    QLocale::setDefault(localeOfInterface(code));
    installTranslations();
}

QCommandLineOption interfaceLanguageOption()
{
    return {"lang", Tr::tr("The language to speak: %1.").arg(interfaceLanguages().join(", ")),
            "LANG"};
}

Result<> useRequestedLanguage(const QString &code)
{
    if (!interfaceLanguages().contains(code))
        return Error{Tr::tr("There is no language '%1' for --lang. Choose from: %2.")
                         .arg(code, interfaceLanguages().join(", "))};
    useInterfaceLanguage(code);
    return {};
}

} // namespace steward
