#pragma once

#include "core/xlsx/sheetplan.h"

namespace steward::testing {

/// Datasets with an address, a title of two rows, a theme, a contact and a date; and contacts.
inline SheetPlan samplePlan()
{
    using Row = SheetPlan::Row;
    const auto described = [](const QString &label, const QString &language = {}) {
        return QStringList{label, "Help on " + label, "ex:p", "Optional", "Text", "0..1", language};
    };
    const Row address{
        .description = described("Address"), .need = Row::Need::Address, .rowsOfField = 1};
    const QList<Row> rows{
        address,
        {.description = described("Title", "en"),
         .need = Row::Need::Mandatory,
         .rowsOfField = 2,
         .values = {{0, "Sleep"}},
         .notes = {{0, "Say <more> & more."}}},
        {.description = described("Title", "nl"), .need = Row::Need::Mandatory},
        {.description = described("Theme"), .rowsOfField = 1, .choiceList = 1},
        {.description = described("Contact"), .rowsOfField = 1, .linkedTab = 1},
        {.description = described("Issued"), .entry = Row::Entry::Date, .rowsOfField = 1},
    };
    return {.profileLabel = "Sample",
            .columnHeadings = {"Field", "Help", "Property", "Need", "Range", "Count", "Language"},
            .tabs = {{"Dataset", true, {"Sleep", "Dataset 2"}, 1, rows},
                     {"Who's who", false, {"Contact 1", "Contact 2", "Contact 3"}, 0, {address}}},
            .choiceLists = {{"Yes", "No"}, {"Health", "Energy", "Transport"}},
            .otherData = {"Other data", {{"Subject", "Value"}, {"ex:a", "1"}}},
            .baseline = {"As exported", {{"Subject", "Value"}, {"ex:a", "2"}}}};
}

} // namespace steward::testing
