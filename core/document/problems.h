#pragma once

#include "core/shacl/finding.h"

namespace steward {

/// Findings as people are shown them: one for each mistake, at the innermost field.
///
/// A faulty e-mail address in a contact point fails the dataset, the contact point and two rules
/// of the field; of those only the first finding at the field is kept.
QList<Finding> problemsIn(const QList<Finding> &findings);

/// The property under which a form shows a finding; none where it has no field.
Term shownProperty(const Finding &finding);
/// The record, field and value at which a finding is shown; those that it lacks are empty.
Triple shownPlace(const Finding &finding);

} // namespace steward
