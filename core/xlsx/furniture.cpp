#include "core/xlsx/furniture.h"

#include "core/xlsx/longtexts.h"
#include "core/xlsx/sheetplan.h"

#include <algorithm>

namespace steward {

namespace {

bool isSignedAs(const Tab &tab, const xlsx::Furniture &furniture)
{
    return std::ranges::any_of(tab.rows, [&](const auto &row) {
        return !row.second.empty() && row.second.begin()->second.text == furniture.signature;
    });
}

} // namespace

Result<> removeSheetFurniture(Workbook &workbook)
{
    using namespace xlsx;
    const auto hasSignature = [](const Tab &tab) {
        return isSignedAs(tab, guideFurniture) || isSignedAs(tab, choicesFurniture)
               || isSignedAs(tab, longTextsFurniture);
    };
    const bool isOurs = std::ranges::any_of(workbook.tabs, hasSignature);
    const auto is = [isOurs](const Tab &tab, const Furniture &furniture) {
        return isSignedAs(tab, furniture)
               || (isOurs && furniture.tabName().forms().contains(tab.name, Qt::CaseInsensitive));
    };

    LongTextJoiner joiner;
    QList<Tab> kept;
    for (const Tab &tab : std::as_const(workbook.tabs)) {
        if (is(tab, longTextsFurniture))
            joiner.addRests(tab);
        else if (!is(tab, guideFurniture) && !is(tab, choicesFurniture))
            kept.append(tab);
    }
    for (Tab &tab : kept) {
        if (Result<> joined = joiner.restore(tab); !joined)
            return joined;
    }
    workbook.tabs = std::move(kept);
    return {};
}

} // namespace steward
