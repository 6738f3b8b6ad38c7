#include "core/xlsx/guidewriter.h"

#include "core/base/tr.h"
#include "core/xlsx/classtabwriter.h"
#include "core/xlsx/furniture.h"
#include "core/xlsx/textheight.h"

#include <algorithm>

namespace steward::xlsx {

namespace {

struct GuideLine
{
    QString topic;
    QString text;
    CellStyle topicStyle{.isBold = true};
};

QList<GuideLine> guideToFillingIn()
{
    return {
        {Tr::tr("A column for each record"),
         Tr::tr("Each tab is for one kind of record. Fill in a column under a blue heading for "
                "each. The heading is the record's name in this workbook, and you may overwrite "
                "it.")},
        {Tr::tr("One value in a row"),
         Tr::tr("A field can have several rows: one for each value, and one for each language. For "
                "more values, insert a copy of the row. Commas and line breaks are part of a "
                "value.")},
        {Tr::tr("Keywords and choices"),
         Tr::tr("Pick a choice from the cell's list, or type it. Keywords and choices may also "
                "share a cell, with semicolons between them and never commas: asthma; copd; "
                "lung.")},
        {Tr::tr("People, periods and so on"),
         Tr::tr("Describe each in a column on its own tab. Then pick the heading of that column "
                "wherever it belongs, as often as you need.")},
        {Tr::tr("The address"),
         Tr::tr("Leave it empty for a new record. Keep an address that is filled in: the record is "
                "recognised by it.")},
        {Tr::tr("Dates"), Tr::tr("Write the year first, as in 2024-03-15.")},
    };
}

QList<GuideLine> guideToColours()
{
    using Need = SheetPlan::Row::Need;
    return {
        {Tr::tr("Mandatory"), Tr::tr("Every record needs this."), fieldLabelStyle(Need::Mandatory)},
        {Tr::tr("Conditional"), Tr::tr("This is needed in some cases; the help says when."),
         fieldLabelStyle(Need::Conditional)},
        {Tr::tr("Recommended"),
         Tr::tr("Fill this in if you can: it helps others to find the data."),
         fieldLabelStyle(Need::Recommended)},
        {Tr::tr("Optional"), Tr::tr("Fill this in if it applies."),
         fieldLabelStyle(Need::Optional)},
        {Tr::tr("Still to fill in"),
         Tr::tr("A mandatory value is missing. Skip a tab that you have no use for."),
         {.fill = missingValueColour}},
        {Tr::tr("A red corner"),
         Tr::tr("Point at the cell to read what was wrong with it when this workbook was made."),
         {}},
    };
}

QList<GuideLine> guideToSendingBack(const SheetPlan &plan)
{
    QList<GuideLine> lines{
        {Tr::tr("Saving"), Tr::tr("Save it as an Excel workbook (.xlsx), without a password.")},
        {Tr::tr("Hidden tabs"),
         Tr::tr("One holds the values as they were exported, so that only your changes are taken "
                "over. Another holds the lists of choices. Leave both in place.")},
    };
    if (!plan.otherData.rows.isEmpty()) {
        lines.append({plan.otherData.name,
                      Tr::tr("This tab carries what the other tabs have no field for. You can "
                             "leave it as it is.")});
    }
    return lines;
}

} // namespace

void writeGuide(WorkbookWriter &writer, const SheetPlan &plan)
{
    lxw_worksheet *tab = writer.addTab(guideFurniture.tabName().shown(), colours::green);
    if (!tab)
        return;
    worksheet_gridlines(tab, LXW_HIDE_ALL_GRIDLINES);
    worksheet_set_landscape(tab);
    worksheet_fit_to_pages(tab, 1, 1);
    constexpr int topicWidth = 28;
    constexpr int textWidth = 110;
    constexpr double gap = 5;
    writer.setColumns(tab, 0, 0, topicWidth);
    writer.setColumns(tab, 1, 1, textWidth);

    const QString title = Tr::tr("Collection sheet for %1").arg(plan.profileLabel);
    writer.setTitle(title);
    int row = 0;
    constexpr CellStyle titleStyle{
        .points = 18, .isBold = true, .ink = colours::navy, .wraps = false};
    writer.setHeight(tab, row, heightOfLines(1, titleStyle));
    writer.write(tab, row++, 0, title, titleStyle);

    const auto writeSection = [&](const QString &heading, const QList<GuideLine> &lines) {
        writer.setHeight(tab, row++, 2 * gap);
        writer.write(tab, row, 0, heading, headingStyle);
        writer.write(tab, row++, 1, {}, headingStyle);
        for (GuideLine line : lines) {
            line.topicStyle.lineAbove = colours::lightGrey;
            writer.setHeight(tab, row,
                             gap
                                 + std::max(heightOfText(line.topic, topicWidth, line.topicStyle),
                                            heightOfText(line.text, textWidth, {})));
            writer.write(tab, row, 0, line.topic, line.topicStyle);
            writer.write(tab, row++, 1, line.text, {.lineAbove = colours::lightGrey});
        }
    };
    writeSection(Tr::tr("How to fill it in"), guideToFillingIn());
    writeSection(Tr::tr("What the colours mean"), guideToColours());
    writeSection(Tr::tr("Sending it back"), guideToSendingBack(plan));
    writer.write(tab, row + 1, 0, guideFurniture.signature.toString(),
                 {.points = 9, .ink = colours::quietInk, .wraps = false});
}

} // namespace steward::xlsx
