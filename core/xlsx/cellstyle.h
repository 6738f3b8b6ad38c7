#pragma once

#include <QtGlobal>

#include <compare>

namespace steward::xlsx {

/// As 0xRRGGBB.
using Colour = quint32;

namespace colours {
constexpr Colour none = 0;
constexpr Colour ink = 0x1B1F24;
constexpr Colour quietInk = 0x525A63;
constexpr Colour white = 0xFFFFFF;
constexpr Colour navy = 0x1F3A5F;
constexpr Colour blue = 0x2F6AA8;
constexpr Colour paleBlue = 0xDEEAF7;
constexpr Colour lightBlue = 0x9DBEE0;
constexpr Colour green = 0x3B8A5A;
constexpr Colour grey = 0x9AA3AD;
constexpr Colour lightGrey = 0xD5DAE0;
constexpr Colour paleGrey = 0xF4F6F8;
constexpr Colour orange = 0xF8CB9C;
constexpr Colour paleOrange = 0xFDEBD7;
constexpr Colour yellow = 0xFFF2A8;
} // namespace colours

/// Text starts at the top left of its cell.
struct CellStyle
{
    int points = 10;
    bool isBold = false;
    Colour ink = colours::ink;
    Colour fill = colours::none;
    Colour lineAbove = colours::none;
    Colour linesBeside = colours::none;
    bool wraps = true;
    /// Whether what is typed stays as it is, and is never taken for a number, date or formula.
    bool isText = true;

    auto operator<=>(const CellStyle &) const = default;
};

constexpr CellStyle headingStyle{.isBold = true, .ink = colours::white, .fill = colours::navy};

} // namespace steward::xlsx
