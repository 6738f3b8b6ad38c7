#pragma once

#include "core/xlsx/sheetword.h"

namespace steward::xlsx {

/// A tab that the writer adds to the plan. Its texts are part of the format.
struct Furniture
{
    QStringView name;
    /// Stands in the first column, so that the tab is known under any name, and not confused with
    /// somebody else's of the same name.
    QStringView signature;
    QStringView dutchName = name;

    constexpr SheetWord tabName() const { return {name, dutchName}; }
};

constexpr Furniture guideFurniture{u"Guide", u"DCAT Steward guide, version 1", u"Handleiding"};
constexpr Furniture choicesFurniture{u"Choices", u"DCAT Steward choices, version 1", u"Keuzes"};
/// The mark in a cell that continues names this tab, so it has one name.
constexpr Furniture longTextsFurniture{u"Long texts", u"DCAT Steward long texts, version 1"};

} // namespace steward::xlsx
