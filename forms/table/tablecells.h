#pragma once

#include "core/document/document.h"

namespace steward {

// What the table shows and copies of a record's field.

/// A value in words: a link by the name of its record, a part without a name by what it holds.
QString tableValueText(const Records &records, const Field &field, Term value);
/// The start of a cell, on one line. It costs the same however many values there are.
QString shownCellText(const Records &records, const Field &field, Term node);

/// A value so that it can be read back: with its language, or with its address after its name.
QString copiedValueText(const Records &records, const Field &field, Term value);
/// All of a cell, a value on each line; keywords of one language share a line.
QString copiedCellText(const Records &records, const Field &field, Term node);

/// The errors and warnings of a field, with those of the parts that are edited within it.
/// Without a field, those of the whole record.
QList<Finding> cellProblems(const Document &document, const Records &records, const Field *field,
                            Term node);

} // namespace steward
