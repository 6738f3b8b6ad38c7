#pragma once

#include "core/profile/records.h"

namespace steward {

// How a preview names the place of a value, and the value.

QString recordLabel(const Records &records, Term node);
/// With the fields above it, for a value in a part: "Contact point › Name".
QString fieldLabel(const Records &records, Term node, Term property);
/// The first few of `values`, each in quotes.
QString quotedValues(const Records &records, const QList<Term> &values);

} // namespace steward
