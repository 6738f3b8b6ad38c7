#pragma once

#include "core/profile/records.h"

namespace steward {

/// People, organisations or contact points that seem to be one.
struct DuplicateGroup
{
    QList<Term> members; ///< The first is the one that stays.
    QString description;
    QString reason;
    /// Why they may differ after all. A group with a doubt is merged only when it is asked for.
    QString doubt;
};

/// Groups by identifier, e-mail address or name. A group with a doubt is followed by the groups
/// within it that have more in common.
QList<DuplicateGroup> findDuplicateAgents(const Records &records);

/// The member that stays gets every value of the others, and the links to them.
Edit mergeDuplicates(const Records &records, QList<DuplicateGroup> groups);

} // namespace steward
