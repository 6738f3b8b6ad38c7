#pragma once

#include "core/rdf/prefixes.h"
#include "core/xlsx/sheetword.h"

#include <QStringList>

namespace steward {

// How things are named in a sheet, and how those names are recognised again.

/// What names are compared by: case, accents, spaces and punctuation do not count.
QString looseKey(const QString &name);
/// Whether a looseKey() is that of one of `names`.
bool isAmongNames(const QString &key, const QStringList &names);
/// Whether a looseKey() begins with that of one of `names`.
bool startsWithAName(const QString &key, const QStringList &names);

/// Text as it survives in a cell: trimmed, with plain line ends, and without control characters.
QString cellSafe(const QString &text);

/// The headings of the columns before the records, for each SheetPlan::Column.
QStringList sheetHeadings();
/// The same in English, which is how Health-RI's workbook has them.
QStringList englishSheetHeadings();
QList<QStringList> sheetHeadingsInEveryLanguage();

inline constexpr SheetWord addressRowLabel{u"Address (IRI)", u"Adres (IRI)"};
inline constexpr SheetWord otherDataTabName{u"Other data", u"Overige gegevens"};
inline constexpr SheetWord baselineTabName{u"As exported", u"Zoals geëxporteerd"};

/// What the row of addresses has in the place of a property.
inline constexpr QLatin1String addressRowName("IRI");

/// A property, class or datatype: prefixed where that is safe, else in angle brackets.
QString termName(Term iri, const Prefixes &prefixes);
/// The reverse; no term where `name` is none.
Term termNamed(const QString &name, const Prefixes &prefixes);

/// The tag for a code, a language's English name or a usual Dutch one; else nothing.
std::optional<QString> languageTagOf(const QString &text);

} // namespace steward
