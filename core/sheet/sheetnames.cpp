#include "core/sheet/sheetnames.h"

#include "core/rdf/iri.h"
#include "core/vocabulary/searchkey.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

/// For each SheetPlan::Column. The English is as Health-RI's workbook has it.
constexpr SheetWord headingWords[] = {
    {u"Property label", u"Veld"},
    {u"Definition", u"Uitleg"},
    {u"Property URI", u"URI van het veld"},
    {u"Requirement level", u"Verplichting"},
    {u"Range", u"Soort waarde"},
    {u"Cardinality", u"Aantal"},
    {u"Language", u"Taal"},
};

QStringList headingsIn(QStringView SheetWord::*language)
{
    QStringList headings;
    for (const SheetWord &word : headingWords)
        headings.append((word.*language).toString());
    return headings;
}

} // namespace

QString looseKey(const QString &name)
{
    return searchKey(name.left(500)).remove(u' ');
}

bool isAmongNames(const QString &key, const QStringList &names)
{
    return !key.isEmpty() && std::ranges::any_of(names, [&](const QString &name) {
        return looseKey(name) == key;
    });
}

bool startsWithAName(const QString &key, const QStringList &names)
{
    return std::ranges::any_of(names, [&](const QString &name) {
        const QString start = looseKey(name);
        return !start.isEmpty() && key.startsWith(start);
    });
}

QString cellSafe(const QString &text)
{
    static const QRegularExpression lineEnd(R"(\r\n?|[\x{85}\x{2028}\x{2029}])");
    static const QRegularExpression unsafe(
        R"([\x00-\x08\x0B-\x1F\x7F-\x9F\x{FEFF}\x{FFFE}\x{FFFF}])");
    const bool isPlain =
        std::ranges::all_of(text, [](QChar each) { return each >= u' ' && each < u'\x7F'; });
    return isPlain ? text.trimmed() : QString(text).replace(lineEnd, "\n").remove(unsafe).trimmed();
}

QStringList sheetHeadings()
{
    QStringList headings;
    for (const SheetWord &word : headingWords)
        headings.append(word.shown());
    return headings;
}

QStringList englishSheetHeadings()
{
    return headingsIn(&SheetWord::english);
}

QList<QStringList> sheetHeadingsInEveryLanguage()
{
    return {englishSheetHeadings(), headingsIn(&SheetWord::dutch)};
}

QString termName(Term iri, const Prefixes &prefixes)
{
    const QString name = compactName(iri, prefixes);
    return expandName(name, prefixes) == iri ? name
                                             : u'<' + cellSafe(encodedIri(iri.text())) + u'>';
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
    static const QHash<QString, QString> dutchNames{
        {"nederlands", "nl"}, {"engels", "en"}, {"fries", "fy"}, {"duits", "de"}, {"frans", "fr"}};
    if (const auto known = dutchNames.constFind(name.toLower()); known != dutchNames.cend())
        return *known;
    for (int number = QLocale::C + 1; number <= QLocale::LastLanguage; ++number) {
        const auto language = QLocale::Language(number);
        if (name.compare(QLocale::languageToString(language), Qt::CaseInsensitive) == 0)
            return QLocale::languageToCode(language);
    }
    return std::nullopt;
}

} // namespace steward
