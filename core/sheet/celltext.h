#pragma once

#include "core/profile/field.h"
#include "core/profile/reading.h"
#include "core/xlsx/workbook.h"

#include <functional>

namespace steward {

/// A value as its cell shows it; never empty.
QString cellTextOf(const Field &field, Term value);

/// The names in a field's drop-down, each of which reads as its own choice.
QStringList choiceNamesOf(const Field &field);

/// A cell without the prompts that Health-RI's workbook comes with.
QString withoutPrompts(const Field &field, const QString &text);

/// The values in a cell. Text is never split, keywords only at semicolons and line ends, and other
/// values also at commas and spaces where each part then `isUnderstood`.
QStringList partsOfCell(const Field &field, const QString &text,
                        const std::function<bool(const QString &)> &isUnderstood);

/// What people put where they have nothing to say, such as "n/a".
bool isPlaceholder(const Field &field, const QString &text);

/// One part of a cell, as a form would read it.
Reading readCellPart(const Field &field, const QString &text, const QString &language);

} // namespace steward
