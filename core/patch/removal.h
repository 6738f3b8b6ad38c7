#pragma once

#include "core/patch/turtletree.h"

namespace steward {

/// Strikes out the entries and values that are gone, with the commas and semicolons that they
/// leave over. `end` is the full stop or the bracket that closes the entries. It does not descend.
void strikeOutGone(MarkedText &marked, const std::vector<TurtleTree::Entry> &entries,
                   MarkedText::Index end);

} // namespace steward
