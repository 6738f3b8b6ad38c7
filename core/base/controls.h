#pragma once

#include <QString>

namespace steward {

/// Spells as `\u001B` each character that a terminal obeys or that reorders the text around it,
/// except those in `kept`. In JSON and in Turtle the result means the same as `text`.
QString withControlsSpelled(QStringView text, QStringView kept = {});

} // namespace steward
