#include "core/base/language.h"

#include "core/base/tr.h"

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

QString languageName(const QString &tag)
{
    if (tag.isEmpty())
        return Tr::tr("No language");
    const QLocale::Language language = QLocale::codeToLanguage(tag.section(u'-', 0, 0));
    if (language == QLocale::AnyLanguage)
        return tag;
    const QString name = QLocale::languageToString(language);
    return tag.contains(u'-') ? QStringLiteral("%1 (%2)").arg(name, tag) : name;
}

} // namespace steward
