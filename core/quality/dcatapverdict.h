#pragma once

#include "core/profile/records.h"
#include "core/shacl/validator.h"

namespace steward {

/// Holds datasets to DCAT-AP one at a time, whatever else is wrong in their file. It remembers
/// answers, so make a new one after the graph has changed.
class DcatApVerdict
{
public:
    DcatApVerdict(const Graph &graph, ProfilePointer dcatAp);

    const Records &records() const { return m_records; }
    /// The errors of the first node that has any: the dataset, a distribution, or a part of those.
    QList<Finding> firstErrors(Term dataset);

private:
    QList<Finding> errorsAt(Term node);
    bool isPart(Term node) const;

    ProfilePointer m_profile;
    Records m_records;
    Validator m_validator;
    QHash<Term, QList<Finding>> m_errors; ///< Many datasets share their agents.
};

} // namespace steward
