#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/xlsx/classtabwriter.h"
#include "core/xlsx/furniture.h"
#include "core/xlsx/guidewriter.h"
#include "core/xlsx/sheetplan.h"
#include "core/xlsx/textheight.h"
#include "core/xlsx/zippackage.h"

#include <QLocale>

#include <algorithm>

namespace steward::xlsx {

namespace {

constexpr CellStyle oneLineStyle{.wraps = false};

Result<> checkTabSize(QStringView name, qsizetype rows, qsizetype columns)
{
    if (rows > mostRows) {
        return Error{Tr::tr("The tab '%1' would need %L2 rows, and a worksheet holds %L3 at most. "
                            "Divide the records over several workbooks.")
                         .arg(name, QLocale().toString(rows), QLocale().toString(mostRows))};
    }
    if (columns > mostColumns) {
        return Error{Tr::tr("The tab '%1' would need %L2 columns, and a worksheet holds %L3 at "
                            "most. Divide the records over several workbooks.")
                         .arg(name, QLocale().toString(columns), QLocale().toString(mostColumns))};
    }
    return {};
}

qsizetype longestOf(const QList<QStringList> &lists)
{
    qsizetype longest = 0;
    for (const QStringList &list : lists)
        longest = std::max(longest, list.size());
    return longest;
}

Result<> checkPlanSize(const SheetPlan &plan)
{
    for (const SheetPlan::ClassTab &tab : plan.tabs) {
        const qsizetype records = std::max<qsizetype>(tab.headings.size(), tab.recordCount);
        if (Result<> fits =
                checkTabSize(tab.name, tab.rows.size() + 1, SheetPlan::ColumnCount + records);
            !fits) {
            return fits;
        }
    }
    for (const SheetPlan::Table *table : {&plan.otherData, &plan.baseline}) {
        if (Result<> fits = checkTabSize(table->name, table->rows.size(), longestOf(table->rows));
            !fits) {
            return fits;
        }
    }
    return checkTabSize(choicesFurniture.tabName().shown(), longestOf(plan.choiceLists) + 1,
                        plan.choiceLists.size());
}

/// Wide enough for what is in the first rows, within reason.
int tableColumnWidth(const SheetPlan::Table &table, int column)
{
    qsizetype longest = 0;
    for (const QStringList &row : table.rows.mid(0, 200))
        longest = std::max(longest, row.value(column).size());
    return int(std::clamp<qsizetype>(longest + 2, 12, 50));
}

void writePlainTable(WorkbookWriter &writer, const SheetPlan::Table &table, bool isHidden)
{
    lxw_worksheet *tab = table.rows.isEmpty() ? nullptr : writer.addTab(table.name, colours::grey);
    if (!tab)
        return;
    if (isHidden)
        worksheet_hide(tab);
    worksheet_freeze_panes(tab, 1, 0);
    worksheet_set_landscape(tab);
    worksheet_fit_to_pages(tab, 1, 0);
    writer.check(worksheet_repeat_rows(tab, 0, 0));
    const qsizetype columnCount = longestOf(table.rows);
    QList<int> widths;
    for (int column = 0; column < columnCount; ++column) {
        widths.append(tableColumnWidth(table, column));
        writer.setColumns(tab, column, column, widths.last());
    }

    constexpr int mostLines = 6;
    for (int row = 0; row < table.rows.size(); ++row) {
        const QStringList &cells = table.rows[row];
        const CellStyle style = row == 0 ? headingStyle : CellStyle{.wraps = !isHidden};
        double height = heightOfLines(1, style);
        for (int column = 0; column < cells.size(); ++column) {
            if (row == 0 || !cells[column].isEmpty())
                writer.write(tab, row, column, cells[column], style);
            height =
                std::max(height, heightOfText(cells[column], widths[column], style, mostLines));
        }
        writer.setHeight(tab, row, height);
    }
}

/// A column for each list, from the second row on.
void writeChoiceLists(WorkbookWriter &writer, const QList<QStringList> &lists)
{
    lxw_worksheet *tab = writer.addTab(choicesFurniture.tabName().shown(), colours::grey);
    if (!tab)
        return;
    worksheet_hide(tab);
    writer.write(tab, 0, 0, choicesFurniture.signature.toString(), oneLineStyle);
    for (int list = 0; list < lists.size(); ++list) {
        for (int index = 0; index < lists[list].size(); ++index)
            writer.write(tab, index + 1, list, lists[list][index], oneLineStyle);
    }
}

Result<> writeLongTexts(WorkbookWriter &writer)
{
    constexpr int firstPartRow = 3;
    constexpr double partHeight = 90;
    const QList<TextPart> &parts = writer.longTextParts();
    if (Result<> fits =
            checkTabSize(longTextsFurniture.tabName().shown(), firstPartRow + parts.size(), 1);
        !fits)
        return fits;
    lxw_worksheet *tab = parts.isEmpty()
                             ? nullptr
                             : writer.addTab(longTextsFurniture.tabName().shown(), colours::grey);
    if (!tab)
        return {};
    if (std::ranges::all_of(parts, &TextPart::isHidden))
        worksheet_hide(tab);
    worksheet_set_landscape(tab);
    worksheet_fit_to_pages(tab, 1, 0);
    writer.setColumns(tab, TextPart::Key, TextPart::Key, 18);
    writer.setColumns(tab, TextPart::Text, TextPart::Text, 120);

    writer.writeAsItIs(tab, 0, 0, longTextsFurniture.signature.toString(),
                       {.points = 9, .ink = colours::quietInk, .wraps = false});
    writer.writeAsItIs(tab, 1, 0,
                       Tr::tr("A text that a cell cannot hold continues here. You may change the "
                              "text, but keep every row."),
                       oneLineStyle);
    writer.writeAsItIs(tab, 2, TextPart::Key, Tr::tr("Name"), headingStyle);
    writer.writeAsItIs(tab, 2, TextPart::Number, Tr::tr("Part"), headingStyle);
    writer.writeAsItIs(tab, 2, TextPart::Text, Tr::tr("Text"), headingStyle);
    int row = firstPartRow;
    for (const TextPart &part : parts) {
        lxw_row_col_options options{.hidden = part.isHidden};
        writer.check(worksheet_set_row_opt(tab, row, partHeight, nullptr, &options));
        writer.writeAsItIs(tab, row, TextPart::Key, part.key, {});
        writer.writeAsItIs(tab, row, TextPart::Number, QString::number(part.number), {});
        writer.writeAsItIs(tab, row++, TextPart::Text, part.text, {});
    }
    return {};
}

/// A workbook that we would refuse when it comes back must not go out.
Result<> checkUnpackedSize(const QByteArray &bytes)
{
    const Result<ZipPackage> package = ZipPackage::open(bytes);
    if (!package) {
        return Error{Tr::tr("The workbook cannot be made. See whether there is room in the folder "
                            "for temporary files.")};
    }
    return package->checkDeclaredSize();
}

} // namespace

} // namespace steward::xlsx

namespace steward {

Result<QByteArray> writeSheet(const SheetPlan &plan)
{
    using namespace xlsx;
    if (const Result<> fits = checkPlanSize(plan); !fits)
        return fits.error();

    WorkbookWriter writer;
    writeGuide(writer, plan);
    Progress::current().begin(Tr::tr("Writing the workbook"), plan.tabs.size());
    for (const SheetPlan::ClassTab &tab : plan.tabs) {
        writeClassTab(writer, plan, tab);
        if (!Progress::current().advance())
            return Error{Tr::tr("Writing was cancelled.")};
    }
    writePlainTable(writer, plan.otherData, false);
    writePlainTable(writer, plan.baseline, true);
    writeChoiceLists(writer, plan.choiceLists);
    if (const Result<> written = writeLongTexts(writer); !written)
        return written.error();

    Result<QByteArray> bytes = writer.finish();
    if (const Result<> fits = bytes ? checkUnpackedSize(*bytes) : Result<>(); !fits)
        return fits.error();
    return bytes;
}

} // namespace steward
