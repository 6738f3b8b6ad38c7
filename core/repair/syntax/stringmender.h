#pragma once

#include "core/repair/syntax/pieces.h"
#include "core/repair/syntax/repairlog.h"

#include <optional>

namespace steward::syntax {

/// Repairs the quotes, line breaks and backslashes of a text that starts with a straight quote.
Piece mendString(const Token &token, RepairLog &log);

/// Repairs a text that starts with a curly quote, if one stands at `begin`.
std::optional<Piece> mendCurlyString(size_t begin, RepairLog &log);

/// Repairs a text that has only its closing quote, if one starts at `begin`.
std::optional<Piece> mendUnopenedString(size_t begin, RepairLog &log);

} // namespace steward::syntax
