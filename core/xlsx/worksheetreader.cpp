#include "core/xlsx/worksheetreader.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/xlsx/cellescapes.h"
#include "core/xlsx/xmlpart.h"

#include <QPoint>
#include <QRect>
#include <QRegularExpression>

#include <cmath>
#include <optional>

namespace steward::xlsx {

namespace {

/// A larger merge is decoration, and its value stays in its first cell alone.
constexpr qint64 largestSpreadMerge = 50'000;

/// The column (x) and row (y) of a name such as "L5".
std::optional<QPoint> placeNamed(QString name)
{
    name = name.remove(u'$').toUpper();
    int column = 0;
    qsizetype letters = 0;
    for (; letters < name.size() && letters < 3 && name[letters] >= u'A' && name[letters] <= u'Z';
         ++letters) {
        column = column * 26 + name[letters].unicode() - u'A' + 1;
    }
    const int row = QStringView(name).sliced(letters).toInt();
    if (column < 1 || column > mostColumns || row < 1 || row > mostRows)
        return {};
    return QPoint(column - 1, row - 1);
}

/// Empty where the name is not that of a cell or a range.
QRect rangeNamed(const QString &name)
{
    const std::optional<QPoint> first = placeNamed(name.section(u':', 0, 0));
    const std::optional<QPoint> last = placeNamed(name.section(u':', -1));
    return first && last ? QRect::span(*first, *last) : QRect();
}

Cell isoDateCell(QString text)
{
    static const QRegularExpression emptyTail(R"((T00:00:00)?(\.0+)?Z?$)");
    static const QRegularExpression emptyHead("^(1899-12-3[01])?T");
    return {text.remove(emptyTail).remove(emptyHead), Cell::Kind::Date};
}

QString linkInFormula(const QString &formula)
{
    static const QRegularExpression call(R"re(^HYPERLINK\("([^"]+)"\s*[,)])re");
    return formula.isEmpty() ? QString() : call.match(formula).captured(1);
}

class WorksheetReader
{
public:
    WorksheetReader(XmlPart &xml, const Relationships &links, WorkbookContext &context, Tab &tab)
        : m_xml(xml)
        , m_links(links)
        , m_context(context)
        , m_tab(tab)
    {}

    void read()
    {
        QList<QRect> merges;
        m_xml.forEachChild([&] {
            if (m_xml.is(u"sheetData"))
                m_xml.forEach(u"row", [&] { readRow(); });
            else if (m_xml.is(u"hyperlinks"))
                m_xml.forEach(u"hyperlink", [&] { readHyperlink(); });
            else if (m_xml.is(u"mergeCells"))
                m_xml.forEach(u"mergeCell", [&] { merges << rangeNamed(m_xml.attribute(u"ref")); });
        });
        for (const QRect &merge : std::as_const(merges))
            spread(merge);
    }

private:
    void readRow()
    {
        const QString number = m_xml.attribute(u"r");
        const int row = number.isEmpty() ? m_place.y() + 2 : number.toInt();
        if (row < 1 || row > mostRows)
            return failOnPlace();
        m_place = QPoint(-1, row - 1);
        m_xml.forEach(u"c", [&] { readCell(); });
    }

    void readCell()
    {
        const QString name = m_xml.attribute(u"r");
        const std::optional<QPoint> place =
            name.isEmpty() ? m_place + QPoint(1, 0) : placeNamed(name);
        if (!place || place->x() >= mostColumns)
            return failOnPlace();
        m_place = *place;

        const QString type = m_xml.attribute(u"t");
        const int style = m_xml.attribute(u"s").toInt();
        std::optional<QString> value;
        std::optional<QString> inlineText;
        std::optional<QString> formula;
        m_xml.forEachChild([&] {
            if (m_xml.is(u"v"))
                value = m_xml.text();
            else if (m_xml.is(u"is"))
                inlineText = m_xml.richText();
            else if (m_xml.is(u"f"))
                formula = m_xml.text();
        });

        Cell cell;
        if (inlineText)
            cell.text = *inlineText;
        else if (value && (!value->isEmpty() || type == u"str"))
            cell = cellOf(*value, type, style);
        else if (formula)
            cell = {u'=' + *formula, Cell::Kind::Error};
        cell.link = linkInFormula(formula.value_or(QString()));
        if (!cell.text.isEmpty())
            store(m_place, cell);
    }

    Cell cellOf(const QString &value, const QString &type, int style)
    {
        if (type == u"s")
            return {sharedString(value)};
        if (type == u"str" || type == u"inlineStr")
            return {withoutCellEscapes(value)};
        if (type == u"b")
            return {value == u"0" || value == u"false" ? "false" : "true", Cell::Kind::Boolean};
        if (type == u"e")
            return {value, Cell::Kind::Error};
        if (type == u"d")
            return isoDateCell(value);
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number))
            return {value};
        return m_context.formats.value(style).cellOf(number, m_context.epoch);
    }

    QString sharedString(const QString &number)
    {
        bool isNumber = false;
        const int index = number.toInt(&isNumber);
        if (!isNumber || index < 0 || index >= m_context.strings.size()) {
            m_xml.fail(damagedWorkbook(
                Tr::tr("The text of cell %1 on the tab '%2' is missing.")
                    .arg(cellName(m_place.y(), m_place.x()), shortened(m_tab.name))));
        }
        return m_context.strings.value(index);
    }

    void readHyperlink()
    {
        QString link = m_links.value(m_xml.attribute(u"id")).target;
        if (link.isEmpty())
            return;
        // Excel keeps the fragment of an address apart.
        if (const QString fragment = m_xml.attribute(u"location"); !fragment.isEmpty())
            link += u'#' + fragment;

        const QRect range = rangeNamed(m_xml.attribute(u"ref"));
        for (auto row = m_tab.rows.lower_bound(range.top());
             row != m_tab.rows.end() && row->first <= range.bottom() && mayCover(1); ++row) {
            for (auto cell = row->second.lower_bound(range.left());
                 cell != row->second.end() && cell->first <= range.right() && mayCover(1); ++cell) {
                cell->second.link = link;
            }
        }
    }

    void spread(const QRect &merge)
    {
        const Cell first = m_tab.at(merge.top(), merge.left());
        const qint64 size = qint64(merge.width()) * merge.height();
        if (first.text.isEmpty() || size > largestSpreadMerge || !mayCover(size))
            return;
        for (int row = merge.top(); row <= merge.bottom(); ++row) {
            for (int column = merge.left(); column <= merge.right(); ++column) {
                if (m_tab.at(row, column).text.isEmpty())
                    store({column, row}, first);
            }
        }
    }

    bool mayCover(qint64 cells)
    {
        m_context.coveredCellsLeft -= cells;
        return m_context.coveredCellsLeft >= 0;
    }

    void store(QPoint place, const Cell &cell)
    {
        m_context.charactersLeft -= cell.text.size();
        if (m_context.charactersLeft < 0) {
            m_xml.fail(oversizedWorkbook());
        } else if (--m_context.cellsLeft < 0) {
            m_xml.fail({Tr::tr("This workbook has more than the limit of %L1 filled cells. Divide "
                               "the records over several workbooks.")
                            .arg(mostFilledCells)});
        } else {
            m_tab.rows[place.y()][place.x()] = cell;
        }
    }

    void failOnPlace()
    {
        m_xml.fail(
            damagedWorkbook(Tr::tr("The tab '%1' has a cell in a place that no worksheet has.")
                                .arg(shortened(m_tab.name))));
    }

    XmlPart &m_xml;
    const Relationships &m_links;
    WorkbookContext &m_context;
    Tab &m_tab;
    QPoint m_place{-1, -1}; ///< Of the last cell; one without a name comes next to it.
};

} // namespace

Result<> readWorksheet(ZipPackage &package, const QString &part, WorkbookContext &context, Tab &tab)
{
    const Result<Relationships> links = relationshipsOf(package, part);
    if (!links)
        return links.error();
    XmlPart xml(part, package.read(part));
    WorksheetReader(xml, *links, context, tab).read();
    return xml.outcome();
}

} // namespace steward::xlsx
