#pragma once

#include "core/rdf/term.h"

#include <compare>

namespace steward {

/// False where a literal's text is not allowed by its XML Schema datatype. A datatype that we do
/// not know allows any text.
bool isWellFormed(Term literal);

/// xsd:integer, and the types derived from it.
bool isIntegerType(Term datatype);
/// xsd:decimal, xsd:float and xsd:double.
bool isFractionType(Term datatype);
/// Dates, date-times, years and months.
bool isCalendarType(Term datatype);

/// Orders two literals by value, as SPARQL's `<` does. Unordered where they cannot be compared.
std::partial_ordering compareValues(Term left, Term right);

} // namespace steward
