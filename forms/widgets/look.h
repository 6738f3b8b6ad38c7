#pragma once

#include <QColor>
#include <QIcon>

namespace steward {

// Colours and icons, for a light or a dark palette.

enum class Tone { Plain, Muted, Accent, Error, Warning, Good };

/// Readable on each background of the application's palette, and on its faint tints.
QColor colourOf(Tone tone);
/// The background, with a share of a tone mixed in.
QColor tintOf(Tone tone, float strength);

enum class Glyph {
    Add,
    Remove,
    Down,
    Right,
    Calendar,
    Search,
    Error,
    Warning,
    Hint,
    ToDo,
    Done,
    // Commands
    New,
    Open,
    Save,
    Publish,
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    Delete,
    Table,
    Source,
    Report,
    Help,
    Preview,
};

/// Each glyph has its own shape, so that none relies on colour alone. It is drawn when it is
/// shown, in the palette and at the resolution of that moment.
QIcon iconOf(Glyph glyph);

} // namespace steward
