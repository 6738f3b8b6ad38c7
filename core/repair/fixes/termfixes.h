#pragma once

#include "core/repair/fixes/fix.h"

namespace steward {

// Fixes for properties, classes and datatypes that do not exist.

QList<Fix> propertyFixes(const Records &records, Term node, Term property);
/// For a type or a datatype in the object of `triple`.
QList<Fix> termFixes(const Records &records, const Triple &triple);
/// For a missing field whose value stands under a real term that is often mistaken for it.
QList<Fix> misnamedFieldFixes(const Records &records, Term node, Term missing);

} // namespace steward
