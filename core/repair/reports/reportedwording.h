#pragma once

#include "core/profile/records.h"
#include "core/repair/reports/foreignreport.h"

namespace steward {

/// The finding as the report has it: its message or rule, and the node, field and value it names.
QString originalText(const ForeignFinding &finding);
/// For a finding that has a place, but that we do not find ourselves.
QString reportedText(const ForeignFinding &finding);
/// For a finding that fits no node, or all of several `candidates`.
QString unplacedText(const ForeignFinding &finding, const Records &records,
                     const QList<Term> &candidates);

/// The SHACL Core component of a finding, where the report names one.
std::optional<Component> reportedComponent(const ForeignFinding &finding);

} // namespace steward
