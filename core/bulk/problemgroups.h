#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"

#include <functional>

namespace steward {

/// What problems have in common when they are the same but for their record and value.
struct ProblemKey
{
    Severity severity = Severity::Error;
    bool isToDo = false;
    Term property;
    QLatin1String constraint;
    const Constraint *rule = nullptr;

    friend bool operator==(const ProblemKey &, const ProblemKey &) = default;
    friend size_t qHash(const ProblemKey &key, size_t seed = 0)
    {
        return qHashMulti(seed, key.property, key.rule);
    }
};

struct ProblemGroup
{
    ProblemKey key;
    QList<const Finding *> members;
    mutable QString knownTitle;

    /// "Keywords missing: 100 datasets".
    QString title(const Records &records) const;
};

/// Problems by what they have in common: the most severe first, and otherwise in their order.
class ProblemGroups
{
public:
    using IsToDo = std::function<bool(const Finding &)>;

    /// Returns false, at once, where it is handed what it has already.
    bool update(const QList<Finding> &problems, const QList<Finding> &hints, const IsToDo &isToDo);

    const QList<ProblemGroup> &all() const { return m_groups; }
    const ProblemGroup *find(const ProblemKey &key) const;

private:
    // The members point into these, which are therefore never changed in place.
    QList<Finding> m_problems;
    QList<Finding> m_hints;
    QList<ProblemGroup> m_groups;
};

} // namespace steward
