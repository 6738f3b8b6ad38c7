#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"

namespace steward {

// Findings in a steward's words.

/// What is wrong and what to do, to stand under the field.
QString problemText(const Records &records, const Finding &finding);
/// The record that a finding is in: "Dataset 'Sleep study'".
QString recordText(const Records &records, const Finding &finding);
/// The field within that record: "Contact point › E-mail address". Empty for the record itself.
QString fieldText(const Records &records, const Finding &finding);
/// Both of those.
QString placeText(const Records &records, const Finding &finding);
/// The place and the problem as one message.
QString messageText(const Records &records, const Finding &finding);

QString severityText(Severity severity);

/// For a value that is not of the kind that its field holds.
QString wrongValueText(const Field &field, Term value);

} // namespace steward
