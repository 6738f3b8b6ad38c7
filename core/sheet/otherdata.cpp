#include "core/sheet/otherdata.h"

#include "core/profile/typedaddress.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/sheetnames.h"

namespace steward {
namespace {

// Part of the format, and the same word in Dutch.
constexpr QLatin1String linkKind("link");
constexpr SheetWord textKind{u"text", u"tekst"};

constexpr SheetWord otherDataHeadings[] = {{u"Record IRI", u"IRI van het record"},
                                           {u"Property", u"Eigenschap"},
                                           {u"Value", u"Waarde"},
                                           {u"Kind", u"Soort"}};

QList<int> otherDataColumns(const Tab::Row &row)
{
    QList<int> columns;
    for (const SheetWord &heading : otherDataHeadings) {
        const auto found = std::ranges::find_if(row, [&](const auto &cell) {
            return isAmongNames(looseKey(cell.second.text), heading.forms());
        });
        if (found == row.end())
            return {};
        columns.append(found->first);
    }
    return columns;
}

} // namespace

QStringList OtherDatum::headings()
{
    QStringList shown;
    for (const SheetWord &heading : otherDataHeadings)
        shown.append(heading.shown());
    return shown;
}

QString OtherDatum::kindOf(Term value, const Prefixes &prefixes)
{
    if (value.isNode())
        return linkKind;
    if (value.hasLanguage())
        return u'@' + value.language();
    return value.datatype() == xsd::string ? textKind.shown()
                                           : termName(value.datatype(), prefixes);
}

std::optional<QList<OtherDatum>> OtherDatum::readAll(const Tab &tab,
                                                     const std::function<void(int, int)> &stray)
{
    constexpr int mostRowsAbove = 20;
    QList<int> columns;
    auto headings = tab.rows.begin();
    for (int tried = 0; headings != tab.rows.end() && tried < mostRowsAbove; ++tried, ++headings) {
        if (columns = otherDataColumns(headings->second); !columns.isEmpty())
            break;
    }
    if (columns.isEmpty())
        return std::nullopt;

    QList<OtherDatum> data;
    for (const auto &[row, cells] : tab.rows) {
        for (const auto &[column, cell] : cells) {
            if (row > headings->first && !columns.contains(column))
                stray(row, column);
        }
        const auto text = [&, number = row](int part) {
            return tab.at(number, columns[part]).text.trimmed();
        };
        if (row > headings->first && !text(2).isEmpty())
            data.append({text(0), text(1), text(2), text(3), row, columns[2]});
    }
    return data;
}

Term OtherDatum::read(const Prefixes &prefixes,
                      const std::function<Term(const QString &)> &nodeAt) const
{
    if (kind.compare(linkKind, Qt::CaseInsensitive) == 0
        || (kind.isEmpty() && isSurelyAnAddress(value)))
        return nodeAt(value);
    if (kind.isEmpty() || textKind.forms().contains(kind, Qt::CaseInsensitive))
        return Term::literal(value);
    if (const std::optional<QString> language =
            languageTagOf(kind.mid(kind.startsWith(u'@') ? 1 : 0)))
        return Term::tagged(value, *language);
    const Term datatype = termNamed(kind, prefixes);
    return datatype && datatype != rdf::langString ? Term::literal(value, datatype) : Term();
}

} // namespace steward
