#pragma once

#include "core/repair/syntax/pieces.h"
#include "core/repair/syntax/repairlog.h"

namespace steward::syntax {

/// Repairs an address that starts with `<`: what it may not hold, and a missing `>`.
Piece mendAddress(const Token &token, RepairLog &log);

/// Whether the prefixed name `token` is really the start of an address without its `<`.
bool startsBareAddress(const Token &token, std::string_view text);
Piece mendBareAddress(const Token &token, RepairLog &log);

/// Repairs a prefixed name that holds a slash or the like.
Piece mendName(const Token &token, RepairLog &log);

} // namespace steward::syntax
