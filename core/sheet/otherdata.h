#pragma once

#include "core/rdf/prefixes.h"
#include "core/xlsx/workbook.h"

#include <functional>

namespace steward {

/// A row of the tab for what the profile has no field for.
struct OtherDatum
{
    QString record; ///< Its address.
    QString property;
    QString value;
    QString kind; ///< `link`, `text`, `@` with a language, or a datatype.
    int row = 0;
    int valueColumn = 0;

    static QStringList headings();
    static QString kindOf(Term value, const Prefixes &prefixes);
    /// Nothing where `tab` is another tab. Cells beside or above the table go to `stray`.
    static std::optional<QList<OtherDatum>>
    readAll(const Tab &tab, const std::function<void(int row, int column)> &stray);

    /// No term where the kind is not understood, or a link is no address.
    Term read(const Prefixes &prefixes, const std::function<Term(const QString &)> &nodeAt) const;
};

} // namespace steward
