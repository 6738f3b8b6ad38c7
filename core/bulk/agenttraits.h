#pragma once

#include "core/profile/records.h"
#include "core/rdf/blankcontents.h"

#include <array>

namespace steward {

/// What a person, an organisation or a contact point is recognised by, spelled so as to compare.
struct AgentTraits
{
    /// The strongest first. Content stands for all that is said of it.
    enum Kind { Content, Identifier, Email, Name };

    Term node;
    Term family; ///< Only those of one family can be the same: a contact point is no agent.
    std::array<QStringList, Name + 1> traits;
};

/// Whether it is a kind of person, organisation or contact point.
bool isAgentClass(const RecordClass &recordClass);

/// Those that have no identifier, e-mail address or name are left out.
QList<AgentTraits> traitsOfAgents(const Records &records, const BlankContents &contents);

/// Whether a node's own address identifies it, as one from ORCID or ROR does.
bool isRegistryAddress(Term node);

} // namespace steward
