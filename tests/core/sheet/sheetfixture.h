#pragma once

#include "core/rdf/blankmatching.h"
#include "core/rdf/iri.h"
#include "core/sheet/sheetexport.h"
#include "core/sheet/sheetimport.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"

namespace steward::testing {

/// A workbook in memory, filled in by the names that a researcher sees.
class SheetFixture
{
public:
    SheetFixture(const Graph &graph, ProfilePointer profile = profileOf())
        : m_profile(std::move(profile))
    {
        const Result<QByteArray> bytes = exportSheet(Records(graph, *m_profile));
        if (!bytes)
            qFatal("%s", qPrintable(bytes.error().text));
        workbook = *readWorkbook(*bytes);
    }

    explicit SheetFixture(const QString &path)
        : workbook(*readWorkbook(readFile(path)))
        , m_profile(profileOf())
    {}

    Tab &tab(const QString &name)
    {
        const auto found = std::ranges::find(workbook.tabs, name, &Tab::name);
        if (found == workbook.tabs.end())
            qFatal("There is no tab '%s'.", qPrintable(name));
        return *found;
    }

    int row(const QString &tabName, const QString &label)
    {
        for (const auto &[number, cells] : tab(tabName).rows) {
            if (tab(tabName).at(number, 0).text == label)
                return number;
        }
        qFatal("There is no row '%s'.", qPrintable(label));
    }

    int column(const QString &tabName, const QString &heading)
    {
        for (const auto &[number, cell] : tab(tabName).rows[0]) {
            if (cell.text == heading)
                return number;
        }
        qFatal("There is no column '%s'.", qPrintable(heading));
    }

    /// `place` is "tab|heading|label"; an empty text clears the cell.
    void set(const QString &place, const Cell &cell)
    {
        const QStringList parts = place.split(u'|');
        Tab::Row &cells = tab(parts[0]).rows[row(parts[0], parts[2])];
        const int index = column(parts[0], parts[1]);
        if (cell.text.isEmpty())
            cells.erase(index);
        else
            cells[index] = cell;
    }
    void set(const QString &place, const char *text) { set(place, Cell{QString::fromUtf8(text)}); }

    SheetContent read() const { return SheetFile::open(workbook)->read(*m_profile); }

    static QString findingsOf(const SheetContent &content)
    {
        QStringList texts;
        for (const Finding &finding : content.findings)
            texts.append(finding.text);
        return texts.join(u'\n');
    }

    /// The triples in a few sorted words each, such as "-title Heart@en".
    static QStringList summary(const Edit &edit)
    {
        QStringList lines;
        for (const auto &[sign, triples] :
             {std::pair("-", edit.removed), std::pair("+", edit.added)}) {
            for (const auto &[subject, predicate, value] : triples) {
                const QString text = value.isBlank() ? "[]"
                                     : value.isIri() ? localName(value)
                                                     : value.text();
                lines.append(sign + localName(predicate) + ' ' + text
                             + (value.hasLanguage() ? '@' + value.language() : ""));
            }
        }
        lines.sort();
        return lines;
    }

    Workbook workbook;

private:
    ProfilePointer m_profile;
};

} // namespace steward::testing
