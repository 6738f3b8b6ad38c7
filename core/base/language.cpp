#include "core/base/language.h"

#include "core/base/tr.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QTranslator>

namespace steward {
namespace {

QJsonObject readDutchLanguageNames()
{
    QFile file(QStringLiteral(":/vocabularies/language-names_nl.json"));
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object()
                                          : QJsonObject();
}

QString displayNameOfLanguage(QLocale::Language language)
{
    QString english = QLocale::languageToString(language);
    if (displayLanguage() != u"nl")
        return english;
    static const QJsonObject dutchNames = readDutchLanguageNames();
    return dutchNames.value(QLocale::languageToCode(language)).toString(english);
}

} // namespace

QString displayLanguage()
{
    const QLocale::Language language = QLocale().language();
    return language == QLocale::C ? QStringLiteral("en") : QLocale::languageToCode(language);
}

void installTranslations()
{
    QCoreApplication *application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    // English is a translation too: it holds the singular and plural forms.
    QStringList names{"dcat-steward_en", "dcat-steward_" + displayLanguage(),
                      "qtbase_" + displayLanguage()};
    names.removeDuplicates();
    for (const QString &name : std::as_const(names)) {
        auto *translator = new QTranslator(application);
        if (translator->load(":/translations/" + name + ".qm"))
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
    const QString name = displayNameOfLanguage(language);
    return tag.contains(u'-') ? QStringLiteral("%1 (%2)").arg(name, tag) : name;
}

} // namespace steward
