#pragma once

#include "forms/widgets/look.h"

class QPainter;

namespace steward {

/// Draws on a grid of 16 by 16.
void drawGlyph(QPainter &painter, Glyph glyph);

} // namespace steward
