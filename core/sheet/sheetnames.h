#pragma once

#include "core/rdf/prefixes.h"

#include <QStringList>

namespace steward {

// How things are named in a sheet, and how those names are recognised again.

/// What names are compared by: case, accents, spaces and punctuation do not count.
QString looseKey(const QString &name);

/// Text as it survives in a cell: trimmed, with plain line ends, and without control characters.
QString cellSafe(const QString &text);

/// The headings of the columns before the records, for each SheetPlan::Column.
QStringList sheetHeadings();
/// The same untranslated, which is how Health-RI's workbook has them.
QStringList englishSheetHeadings();

/// What the row of addresses has in the place of a property.
inline constexpr QLatin1String addressRowName("IRI");

/// A property, class or datatype: prefixed where that is safe, else in angle brackets.
QString termName(Term iri, const Prefixes &prefixes);
/// The reverse; no term where `name` is none.
Term termNamed(const QString &name, const Prefixes &prefixes);

/// The tag for a code or a language's English name; nothing where `text` is neither.
std::optional<QString> languageTagOf(const QString &text);

} // namespace steward
