#pragma once

#include "core/xlsx/sheetword.h"

namespace steward::xlsx {

/// A tab that the writer adds to the plan. Both texts are part of the format.
struct Furniture
{
    SheetWord name;
    /// Stands in the first column, so that the tab is known under any name, and not confused with
    /// somebody else's of the same name.
    QStringView signature;
};

constexpr Furniture guideFurniture{{u"Guide", u"Handleiding"}, u"DCAT Steward guide, version 1"};
constexpr Furniture choicesFurniture{{u"Choices", u"Keuzes"}, u"DCAT Steward choices, version 1"};
/// The mark in a cell that continues names this tab, so it has one name.
constexpr Furniture longTextsFurniture{{u"Long texts", u"Long texts"},
                                       u"DCAT Steward long texts, version 1"};

} // namespace steward::xlsx
