#pragma once

#include <QColor>
#include <QIcon>

namespace steward {

// Colours and icons, for a light or a dark palette.

enum class Tone { Plain, Muted, Accent, Error, Warning, Good };

QColor colourOf(Tone tone);
/// The background, with a share of a tone mixed in.
QColor tintOf(Tone tone, float strength);

enum class Glyph { Add, Remove, Down, Right, Calendar, Search, Error, Warning, Hint, ToDo, Done };

/// Each glyph has its own shape, so that none relies on colour alone.
QIcon iconOf(Glyph glyph);

} // namespace steward
