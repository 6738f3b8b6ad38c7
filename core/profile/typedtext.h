#pragma once

#include "core/profile/field.h"
#include "core/profile/reading.h"

namespace steward {

/// The one reader of what people type: "Dutch" → the EU language, "15-03-2024" → a date, a bare
/// address → `mailto:`. `language` is the tag for text.
Reading readTypedText(const Field &field, const QString &text, const QString &language = {});

/// The keywords in typed text, which semicolons and line ends keep apart. Commas do not.
QStringList keywordsTypedIn(const QString &text);

/// What is stored for a choice from one of the field's lists.
Term valueOf(const Field &field, const Concept &choice);

/// Whether text in a file that reads as the choice `value` may be changed to it unasked. Among
/// thousands of languages and places, almost any short word names something: "NaN" is a language.
bool namesBeyondDoubt(const Field &field, const QString &text, Term value);

/// A value as a person would type it; the reverse of readTypedText.
QString displayText(const Field &field, Term value);
/// Like displayText, but leaves no doubt between the choices of a Reading.
QString choiceText(const Field &field, Term value);

/// Whether a value is of the kind that the field's editor makes, whatever the shapes check.
bool suitsField(const Field &field, Term value);

} // namespace steward
