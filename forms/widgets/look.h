#pragma once

#include <QColor>
#include <QIcon>

namespace steward {

// Colours and icons, for a light or a dark palette.

enum class Tone { Plain, Muted, Accent, Error, Warning, Good };

QColor colourOf(Tone tone);

enum class Glyph { Add, Remove, Down, Right, Calendar, Search, Error, Warning, Hint, ToDo, Done };

/// Each glyph has its own shape, so that none relies on colour alone.
QIcon iconOf(Glyph glyph);

/// The style sheet of forms and of the start page.
QString formStyleSheet();

} // namespace steward
