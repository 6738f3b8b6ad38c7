#pragma once

#include <QString>

namespace steward::xlsx {

/// A tab that the writer adds to the plan. Neither text is translated: they are part of the format.
struct Furniture
{
    QStringView name;
    /// Stands in the first column, so that the tab is known under any name, and not confused with
    /// somebody else's of the same name.
    QStringView signature;
};

constexpr Furniture guideFurniture{u"Guide", u"DCAT Steward guide, version 1"};
constexpr Furniture choicesFurniture{u"Choices", u"DCAT Steward choices, version 1"};
constexpr Furniture longTextsFurniture{u"Long texts", u"DCAT Steward long texts, version 1"};

} // namespace steward::xlsx
