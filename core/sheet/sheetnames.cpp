#include "core/sheet/sheetnames.h"

#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/vocabulary/searchkey.h"

#include <QLocale>
#include <QRegularExpression>

namespace steward {
namespace {

constexpr const char *headingTexts[] = {
    QT_TRANSLATE_NOOP("Tr", "Property label"), QT_TRANSLATE_NOOP("Tr", "Definition"),
    QT_TRANSLATE_NOOP("Tr", "Property URI"),   QT_TRANSLATE_NOOP("Tr", "Requirement level"),
    QT_TRANSLATE_NOOP("Tr", "Range"),          QT_TRANSLATE_NOOP("Tr", "Cardinality"),
    QT_TRANSLATE_NOOP("Tr", "Language")};

} // namespace

QString looseKey(const QString &name)
{
    return searchKey(name.left(500)).remove(u' ');
}

QString cellSafe(const QString &text)
{
    static const QRegularExpression lineEnd(R"(\r\n?|[\x{85}\x{2028}\x{2029}])");
    static const QRegularExpression unsafe(R"([\x00-\x08\x0B-\x1F\x7F-\x9F\x{FEFF}\x{FFFE}\x{FFFF}])");
    const bool isPlain = std::ranges::all_of(text, [](QChar each) { return each >= u' ' && each < u'\x7F'; });
    return isPlain ? text.trimmed() : QString(text).replace(lineEnd, "\n").remove(unsafe).trimmed();
}

QStringList sheetHeadings()
{
    QStringList headings;
    for (const char *text : headingTexts)
        headings.append(Tr::tr(text));
    return headings;
}

QStringList englishSheetHeadings()
{
    return {std::begin(headingTexts), std::end(headingTexts)};
}

QString termName(Term iri, const Prefixes &prefixes)
{
    const QString name = compactName(iri, prefixes);
    return expandName(name, prefixes) == iri ? name : u'<' + cellSafe(encodedIri(iri.text())) + u'>';
}

Term termNamed(const QString &name, const Prefixes &prefixes)
{
    const QString text = name.trimmed();
    return text.startsWith(u'<') && text.endsWith(u'>') ? Term::iri(text.mid(1, text.size() - 2))
                                                        : expandName(text, prefixes);
}

std::optional<QString> languageTagOf(const QString &text)
{
    static const QRegularExpression tag(R"(\A(?:[a-zA-Z]{1,3}(?:-[a-zA-Z0-9]+)*)?\z)");
    const QString name = text.trimmed();
    if (name.contains(tag))
        return name == name.toUpper() ? name.toLower() : name;
    for (int number = QLocale::C + 1; number <= QLocale::LastLanguage; ++number) {
        const auto language = QLocale::Language(number);
        if (name.compare(QLocale::languageToString(language), Qt::CaseInsensitive) == 0)
            return QLocale::languageToCode(language);
    }
    return std::nullopt;
}

} // namespace steward
