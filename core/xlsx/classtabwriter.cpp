#include "core/xlsx/classtabwriter.h"

#include "core/xlsx/cellescapes.h"
#include "core/xlsx/furniture.h"
#include "core/xlsx/textheight.h"

#include <algorithm>
#include <array>

namespace steward::xlsx {

namespace {

using PlanRow = SheetPlan::Row;

constexpr int firstRecordColumn = SheetPlan::ColumnCount;

// In characters. With one record they take 1,100 to 1,260 pixels, by the program.
constexpr std::array<int, SheetPlan::ColumnCount> descriptionWidths{22, 35, 13, 13, 15, 10, 9};
constexpr int recordWidth = 39;

constexpr int smallPoints = 9;
/// Of a value; a row that showed more would be hard to scroll past.
constexpr int mostLinesShown = 12;
constexpr int leastLinesOfProse = 3;
/// That row is always in view.
constexpr int mostLinesOfHeading = 3;

/// An empty cell takes the format of its row. So many of the last columns get their own too, for
/// programs that look at nothing but the cell.
constexpr int columnsWithBlankCells = 100;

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

/// The first row of a field stands out, and its later rows are quiet.
CellStyle descriptionStyle(const PlanRow &row, int column)
{
    const bool isFirst = row.rowsOfField > 0;
    CellStyle style{.points = smallPoints, .ink = colours::quietInk, .fill = colours::paleGrey};
    if (column == SheetPlan::Label && isFirst) {
        style = fieldLabelStyle(row.need);
    } else if (column == SheetPlan::Label) {
        style.fill = fieldLabelStyle(row.need).fill;
    } else if (column == SheetPlan::Language) {
        style = {.isBold = true, .fill = colours::paleGrey};
    } else if (!isFirst) {
        style.wraps = false;
    } else if (column == SheetPlan::Help || column == SheetPlan::Requirement) {
        style.ink = colours::ink;
        style.isBold = column != SheetPlan::Help && row.need == PlanRow::Need::Mandatory;
    }
    style.lineAbove = isFirst ? colours::grey : colours::none;
    return style;
}

CellStyle valueStyle(const PlanRow &row)
{
    return {.lineAbove = row.rowsOfField > 0 ? colours::grey : colours::lightGrey,
            .linesBeside = colours::lightGrey,
            .isText = row.entry != PlanRow::Entry::Date};
}

double heightOf(const PlanRow &row)
{
    const CellStyle style = valueStyle(row);
    double height =
        heightOfLines(row.entry == PlanRow::Entry::Prose ? leastLinesOfProse : 1, style);
    for (const QString &value : row.values)
        height = std::max(height, heightOfText(value, recordWidth, style, mostLinesShown));
    for (int column = 0; column < firstRecordColumn; ++column) {
        height = std::max(height,
                          heightOfText(row.description.value(column), descriptionWidths.at(column),
                                       descriptionStyle(row, column)));
    }
    return height;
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
            m_writer.check(worksheet_set_row(m_sheet, index + 1, heightOf(row),
                                             m_writer.formatOf(valueStyle(row))));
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
        double height = heightOfLines(2, style);
        for (int record = 0; record < m_tab.headings.size(); ++record) {
            m_writer.write(m_sheet, 0, firstRecordColumn + record, m_tab.headings[record], style);
            height = std::max(height, heightOfText(m_tab.headings[record], recordWidth, style,
                                                   mostLinesOfHeading));
        }
        m_writer.setHeight(m_sheet, 0, height);
    }

    void writeDescription(int sheetRow, const PlanRow &row)
    {
        for (int column = 0; column < firstRecordColumn; ++column) {
            m_writer.write(m_sheet, sheetRow, column, row.description.value(column),
                           descriptionStyle(row, column));
        }
    }

    void writeValues(int sheetRow, const PlanRow &row)
    {
        const CellStyle style = valueStyle(row);
        for (int column = std::max(firstRecordColumn, m_lastColumn + 1 - columnsWithBlankCells);
             column <= m_lastColumn; ++column) {
            if (!row.values.contains(column - firstRecordColumn))
                m_writer.write(m_sheet, sheetRow, column, {}, style);
        }
        for (const auto &[record, value] : row.values.asKeyValueRange())
            m_writer.write(m_sheet, sheetRow, firstRecordColumn + record, value, style);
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
        return rangeOnTab(choicesFurniture.tabName().shown(), fixedName(1, row.choiceList),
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
        // A code, an address or a list may be typed too; also after a program that turns the
        // message back on, as openpyxl does.
        dropDown.show_error = LXW_VALIDATION_OFF;
        dropDown.error_type = LXW_VALIDATION_ERROR_TYPE_INFORMATION;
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
        constexpr int mostLines = 50;
        constexpr int pixelsOfALine = 16;
        if (note.isEmpty())
            return;
        // Going through UTF-8 replaces half a character, which cutting may leave.
        const QString text = QString::fromUtf8(
            (note.size() > longestNote ? note.left(longestNote) + u'…' : note).toUtf8());
        lxw_comment_options options{};
        options.width = 360;
        options.height = pixelsOfALine * (wrappedLineCount(text, charactersOnALine, mostLines) + 1);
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
        constexpr int scaleOfThreeRecords = 85;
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
