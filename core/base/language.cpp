#include "core/base/language.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace steward {

QString displayLanguage()
{
    const QLocale::Language language = QLocale().language();
    return language == QLocale::C ? QStringLiteral("en") : QLocale::languageToCode(language);
}

void installTranslations()
{
    // English is a translation too: it holds the singular and plural forms.
    for (const QString &language : {QStringLiteral("en"), displayLanguage()}) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(QStringLiteral(":/translations/dcat-steward_%1.qm").arg(language)))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace steward
