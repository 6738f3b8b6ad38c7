#pragma once

#include "core/base/result.h"
#include "core/shacl/shape.h"

#include <deque>

namespace steward {

/// Sets Shape::ring on shapes that refer to themselves, directly or through others. Refuses shapes
/// that are nested more deeply than validation can follow.
Result<> markRings(std::deque<Shape> &shapes);

} // namespace steward
