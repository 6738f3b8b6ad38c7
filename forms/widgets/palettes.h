#pragma once

#include <QPalette>

namespace steward {

QPalette lightPalette();
QPalette darkPalette();
bool isDark(const QPalette &palette);
/// Only the colours that must change to make a system's placeholders, links and selections
/// readable.
QPalette mendingFor(const QPalette &system);

QColor blended(const QColor &from, const QColor &to, float share);
/// `colour`, made darker or lighter as far as WCAG's contrast of 4.5 on `background` asks.
QColor readableOn(const QColor &background, const QColor &colour);

} // namespace steward
