#pragma once

#include "core/profile/records.h"
#include "core/shacl/validator.h"

namespace steward {

/// The verdict on a graph: the profile's shapes, and for a built-in profile our own advice.
/// Like a Validator, it is made anew after a change.
class Checker
{
public:
    enum class Hints { Without, With };

    explicit Checker(const Records &records);

    QList<Term> candidates() const { return m_validator.candidates(); }
    /// The errors and warnings whose focus is `node`.
    QList<Finding> check(Term node, Suspects suspects = {});
    /// Warnings of what went unchecked: a rule that could not be run, or the whole file.
    QList<Finding> blindSpots() const;
    QList<Finding> checkAll(Hints hints = Hints::Without);
    /// The candidates that have findings, in order. Many are spread over the cores.
    QList<std::pair<Term, QList<Finding>>> checkEach(Hints hints = Hints::Without) const;
    Validator &validator() { return m_validator; }

private:
    Records m_records;
    Validator m_validator;
};

} // namespace steward
