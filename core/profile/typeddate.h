#pragma once

#include "core/profile/field.h"
#include "core/profile/reading.h"

#include <QDate>

namespace steward {

/// A date as people write it in English or Dutch, as one of the field's datatypes. A day and a
/// month that could be swapped, or a year where a day is needed, give choices.
Reading readDate(const Field &field, const QString &text);

/// An xsd:dateTime with spaces between its parts, and every digit kept.
QString dateTimeText(Term value);
/// "3 April 2024".
QString spelledOutDate(Term value);

/// The day of a date or date-time; invalid for anything else.
QDate dayOf(Term value);
/// What to type for `day`, keeping the time and zone of `value` where it has them.
QString textWithDay(Term value, QDate day);

} // namespace steward
