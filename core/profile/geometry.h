#pragma once

#include "core/profile/reading.h"

#include <optional>

namespace steward {

/// In degrees of longitude and latitude.
struct BoundingBox
{
    double west = 0;
    double south = 0;
    double east = 0;
    double north = 0;
};

/// What is wrong with a geometry in Well-Known Text, as a sentence; empty where nothing is.
QString wktProblem(const QString &text);
/// False for GML and GeoJSON, which some profiles allow in the same fields.
bool isMeantAsWkt(Term value);

/// Well-Known Text, or four numbers for a box: west, south, east and north.
Reading readGeometry(const QString &text, Term datatype);
/// The smallest box around a sound geometry.
std::optional<BoundingBox> boundsOf(const QString &wkt);

} // namespace steward
