#pragma once

#include "core/shacl/shapes.h"
#include "tests/support/fdp/standintypes.h"

#include <optional>

namespace steward::testing::standin {

/// What /spec shows of a type.
Graph specOf(const Type &type);
/// The shapes of every type, and `unlisted`: a write is checked against them all.
std::shared_ptr<const Shapes> shapesWith(const Graph &unlisted);
/// The report with which `body` is refused, if it is.
std::optional<Graph> rejectionOf(const Graph &body, const Shapes &shapes);

} // namespace steward::testing::standin
