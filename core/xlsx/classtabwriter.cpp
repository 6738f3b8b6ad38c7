#include "core/xlsx/classtabwriter.h"

#include "core/xlsx/cellescapes.h"
#include "core/xlsx/furniture.h"

#include <algorithm>
#include <array>

namespace steward::xlsx {

namespace {

using PlanRow = SheetPlan::Row;

constexpr int firstRecordColumn = SheetPlan::ColumnCount;

// In characters. With one record they take 1,260 pixels, which a small laptop shows.
constexpr std::array<int, SheetPlan::ColumnCount> descriptionWidths{24, 46, 18, 12, 14, 10, 9};
constexpr int recordWidth = 42;

constexpr int smallPoints = 9;
constexpr double lineHeight = 15;
constexpr double smallLineHeight = 12;
constexpr double tallestRow = 409;
/// Of a value; a row that showed more would be hard to scroll past.
constexpr int mostLinesShown = 12;

/// An empty cell takes the format of its row. So many of the last columns get their own too, for
/// programs that look at nothing but the cell.
constexpr int columnsWithBlankCells = 100;

/// A guess, since fonts differ.
int wrappedLineCount(const QString &text, int width)
{
    int lines = 0;
    for (const QStringView line : QStringView(text).tokenize(u'\n'))
        lines += 1 + int(line.size() / width);
    return lines;
}

/// Such as "$L$5", or "L$5" for one that moves along with the column.
QString fixedRowName(int row, int column)
{
    return cellName(0, column).chopped(1) + u'$' + QString::number(row + 1);
}

QString fixedName(int row, int column)
{
    return u'$' + fixedRowName(row, column);
}

QString rangeOnTab(QString tab, const QString &first, const QString &last)
{
    return QStringLiteral("='%1'!%2:%3").arg(tab.replace(u'\'', "''"), first, last);
}

int lastColumnOf(const SheetPlan::ClassTab &tab)
{
    return firstRecordColumn + std::max({int(tab.headings.size()), tab.recordCount, 1}) - 1;
}

class ClassTabWriter
{
public:
    ClassTabWriter(WorkbookWriter &writer, lxw_worksheet *sheet, const SheetPlan &plan,
                   const SheetPlan::ClassTab &tab)
        : m_writer(writer)
        , m_sheet(sheet)
        , m_plan(plan)
        , m_tab(tab)
        , m_lastColumn(lastColumnOf(tab))
        , m_missingFormat(writer.highlight(missingValueColour))
    {}

    void write()
    {
        writeHeadings();
        for (int index = 0; index < m_tab.rows.size(); ++index) {
            const PlanRow &row = m_tab.rows[index];
            writeDescription(index + 1, row);
            writeValues(index + 1, row);
            offerChoices(index + 1, row);
            if (row.need == PlanRow::Need::Mandatory && row.rowsOfField > 0)
                colourWhileEmpty(index + 1, row.rowsOfField);
            for (const auto &[record, note] : row.notes.asKeyValueRange())
                writeNote(index + 1, firstRecordColumn + record, note);
        }
        worksheet_freeze_panes(m_sheet, 1, 1);
        worksheet_set_selection(m_sheet, 1, firstRecordColumn, 1, firstRecordColumn);
        setUpPrinting();
    }

private:
    void writeHeadings()
    {
        CellStyle style = headingStyle;
        for (int column = 0; column < firstRecordColumn; ++column) {
            style.points = column <= SheetPlan::Help ? headingStyle.points : smallPoints;
            m_writer.setColumns(m_sheet, column, column, descriptionWidths.at(column));
            m_writer.write(m_sheet, 0, column, m_plan.columnHeadings.value(column), style);
        }
        style = headingStyle;
        style.fill = colours::blue;
        style.linesBeside = colours::white;
        m_writer.setColumns(m_sheet, firstRecordColumn, m_lastColumn, recordWidth);
        int lines = 1;
        for (int record = 0; record < m_tab.headings.size(); ++record) {
            m_writer.write(m_sheet, 0, firstRecordColumn + record, m_tab.headings[record], style);
            lines = std::max(lines, wrappedLineCount(m_tab.headings[record], recordWidth));
        }
        // This row is always in view, so it must not grow without end.
        m_writer.check(worksheet_set_row(m_sheet, 0, std::min(lines, 3) * lineHeight + 6, nullptr));
    }

    static Colour lineAbove(const PlanRow &row)
    {
        return row.rowsOfField > 0 ? colours::grey : colours::none;
    }

    void writeDescription(int sheetRow, const PlanRow &row)
    {
        const bool isFirst = row.rowsOfField > 0;
        for (int column = 0; column < firstRecordColumn; ++column) {
            CellStyle style{
                .points = smallPoints, .ink = colours::quietInk, .fill = colours::paleGrey};
            if (column == SheetPlan::Label && isFirst) {
                style = fieldLabelStyle(row.need);
            } else if (column == SheetPlan::Label) {
                style.fill = fieldLabelStyle(row.need).fill;
            } else if (column == SheetPlan::Language) {
                style = {.isBold = true, .fill = colours::paleGrey};
            } else if (isFirst && (column == SheetPlan::Help || column == SheetPlan::Requirement)) {
                style.ink = colours::ink;
                style.isBold = column != SheetPlan::Help && row.need == PlanRow::Need::Mandatory;
            } else if (!isFirst) {
                style.wraps = false;
            }
            style.lineAbove = lineAbove(row);
            m_writer.write(m_sheet, sheetRow, column, row.description.value(column), style);
        }
    }

    void writeValues(int sheetRow, const PlanRow &row)
    {
        const CellStyle style{.lineAbove = row.rowsOfField > 0 ? colours::grey : colours::lightGrey,
                              .linesBeside = colours::lightGrey,
                              .isText = row.entry != PlanRow::Entry::Date};
        m_writer.check(
            worksheet_set_row(m_sheet, sheetRow, heightOf(row), m_writer.formatOf(style)));
        for (int column = std::max(firstRecordColumn, m_lastColumn + 1 - columnsWithBlankCells);
             column <= m_lastColumn; ++column) {
            if (!row.values.contains(column - firstRecordColumn))
                m_writer.write(m_sheet, sheetRow, column, {}, style);
        }
        for (const auto &[record, value] : row.values.asKeyValueRange())
            m_writer.write(m_sheet, sheetRow, firstRecordColumn + record, value, style);
    }

    /// A row of the default height is fitted by the spreadsheet program, to its own fonts, and
    /// grows as people type. Only a row that would be too tall gets a height from us.
    static double heightOf(const PlanRow &row)
    {
        const bool isTooTall = std::ranges::any_of(row.values, [](const QString &value) {
            return wrappedLineCount(value, recordWidth) > mostLinesShown;
        });
        if (!isTooTall)
            return LXW_DEF_ROW_HEIGHT;
        const int helpLines = wrappedLineCount(row.description.value(SheetPlan::Help),
                                               descriptionWidths[SheetPlan::Help]);
        return std::clamp(helpLines * smallLineHeight, mostLinesShown * lineHeight, tallestRow);
    }

    QString choicesOf(const PlanRow &row) const
    {
        if (row.linkedTab >= 0 && row.linkedTab < m_plan.tabs.size()) {
            const SheetPlan::ClassTab &linked = m_plan.tabs[row.linkedTab];
            return rangeOnTab(linked.name, fixedName(0, firstRecordColumn),
                              fixedName(0, lastColumnOf(linked)));
        }
        const int count = int(m_plan.choiceLists.value(row.choiceList).size());
        if (count == 0)
            return {};
        return rangeOnTab(choicesFurniture.name.toString(), fixedName(1, row.choiceList),
                          fixedName(count, row.choiceList));
    }

    void offerChoices(int sheetRow, const PlanRow &row)
    {
        QByteArray choices = choicesOf(row).toUtf8();
        if (choices.isEmpty())
            return;
        lxw_data_validation dropDown{};
        dropDown.validate = LXW_VALIDATION_TYPE_LIST_FORMULA;
        dropDown.value_formula = choices.data();
        dropDown.show_error = LXW_VALIDATION_OFF; // A code, an address or a list may be typed too.
        m_writer.check(worksheet_data_validation_range(m_sheet, sheetRow, firstRecordColumn,
                                                       sheetRow, m_lastColumn, &dropDown));
    }

    void colourWhileEmpty(int sheetRow, int rowsOfField)
    {
        const auto inRow = [](int row) { return fixedRowName(row, firstRecordColumn); };
        QByteArray formula =
            QStringLiteral("=AND(COUNTA(%1:%2)=0,OR(COLUMN(%3)=COLUMN($%3),COUNTA(%3:%4)>0))")
                .arg(inRow(sheetRow), inRow(sheetRow + rowsOfField - 1), inRow(1),
                     inRow(int(m_tab.rows.size())))
                .toUtf8();
        lxw_conditional_format rule{};
        rule.type = LXW_CONDITIONAL_TYPE_FORMULA;
        rule.value_string = formula.data();
        rule.format = m_missingFormat;
        m_writer.check(worksheet_conditional_format_range(m_sheet, sheetRow, firstRecordColumn,
                                                          sheetRow, m_lastColumn, &rule));
    }

    void writeNote(int sheetRow, int column, const QString &note)
    {
        constexpr int longestNote = 2000;
        constexpr int charactersOnALine = 48;
        constexpr int pixelsOfALine = 16;
        if (note.isEmpty())
            return;
        // Going through UTF-8 replaces half a character, which cutting may leave.
        const QString text =
            QString::fromUtf8((note.size() > longestNote ? note.left(longestNote) + u'…' : note).toUtf8());
        lxw_comment_options options{};
        options.width = 360;
        options.height = pixelsOfALine * (wrappedLineCount(text, charactersOnALine) + 1);
        options.font_size = smallPoints;
        m_writer.check(worksheet_write_comment_opt(
            m_sheet, sheetRow, column, withCellEscapes(text).toUtf8().constData(), &options));
    }

    /// One record prints with its help, as a form does. More print side by side, with no more than
    /// the label and the language. Spare columns are left out.
    void setUpPrinting()
    {
        const int lastRow = int(m_tab.rows.size());
        worksheet_set_landscape(m_sheet);
        m_writer.check(worksheet_repeat_rows(m_sheet, 0, 0));
        if (m_tab.recordCount <= 1) {
            m_writer.check(worksheet_print_area(m_sheet, 0, 0, lastRow, firstRecordColumn));
            worksheet_fit_to_pages(m_sheet, 1, 0);
            return;
        }
        constexpr int scaleOfThreeRecords = 80;
        m_writer.check(worksheet_repeat_columns(m_sheet, SheetPlan::Label, SheetPlan::Label));
        m_writer.check(worksheet_print_area(m_sheet, 0, SheetPlan::Language, lastRow,
                                            firstRecordColumn + m_tab.recordCount - 1));
        worksheet_set_print_scale(m_sheet, scaleOfThreeRecords);
    }

    WorkbookWriter &m_writer;
    lxw_worksheet *m_sheet;
    const SheetPlan &m_plan;
    const SheetPlan::ClassTab &m_tab;
    int m_lastColumn;
    lxw_format *m_missingFormat;
};

} // namespace

CellStyle fieldLabelStyle(SheetPlan::Row::Need need)
{
    switch (need) {
    case PlanRow::Need::Mandatory:
        return {.isBold = true, .fill = colours::orange};
    case PlanRow::Need::Conditional:
        return {.fill = colours::paleOrange};
    case PlanRow::Need::Recommended:
        return {.fill = colours::paleBlue};
    case PlanRow::Need::Address:
    case PlanRow::Need::Optional:
        break;
    }
    return {.fill = colours::paleGrey};
}

void writeClassTab(WorkbookWriter &writer, const SheetPlan &plan, const SheetPlan::ClassTab &tab)
{
    if (lxw_worksheet *sheet =
            writer.addTab(tab.name, tab.isMain ? colours::navy : colours::lightBlue)) {
        ClassTabWriter(writer, sheet, plan, tab).write();
    }
}

} // namespace steward::xlsx
