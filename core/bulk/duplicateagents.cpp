#include "core/bulk/duplicateagents.h"

#include "core/base/tr.h"
#include "core/bulk/agenttraits.h"
#include "core/bulk/valuewording.h"
#include "core/document/recordedits.h"
#include "core/rdf/prefixes.h"

#include <QSet>

#include <numeric>

namespace steward {
namespace {

using Agents = QList<const AgentTraits *>;
using enum AgentTraits::Kind;

/// The sets of two or more that are joined by a trait of `weakest` or a stronger kind.
QList<Agents> joinedBy(const Agents &agents, int weakest)
{
    QList<qsizetype> leaders(agents.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderOf = [&leaders](qsizetype index) {
        while (leaders[index] != index)
            index = leaders[index] = leaders[leaders[index]];
        return index;
    };
    for (int kind = Content; kind <= weakest; ++kind) {
        QHash<std::pair<Term, QString>, qsizetype> firstWith;
        for (qsizetype index = 0; index < agents.size(); ++index) {
            for (const QString &trait : agents[index]->traits[kind]) {
                const std::pair key(agents[index]->family, trait);
                const qsizetype first = leaderOf(firstWith.value(key, index));
                const qsizetype own = leaderOf(index);
                leaders[std::max(first, own)] = std::min(first, own);
                firstWith.insert(key, index);
            }
        }
    }
    QList<Agents> sets(agents.size());
    for (qsizetype index = 0; index < agents.size(); ++index)
        sets[leaderOf(index)].append(agents[index]);
    sets.removeIf([](const Agents &set) { return set.size() < 2; });
    return sets;
}

/// How the agents that have a kind of trait compare in it.
struct Agreement
{
    QString commonest;
    qsizetype sharers = 0;
    qsizetype holders = 0;

    Agreement(const Agents &agents, AgentTraits::Kind kind)
    {
        QHash<QString, qsizetype> counts;
        for (const AgentTraits *agent : agents) {
            holders += agent->traits[kind].isEmpty() ? 0 : 1;
            for (const QString &trait : agent->traits[kind]) {
                if (++counts[trait] > sharers) {
                    ++sharers;
                    commonest = trait;
                }
            }
        }
    }

    bool differs() const { return sharers < holders; }
};

class DuplicateFinder
{
public:
    explicit DuplicateFinder(const Records &records)
        : m_records(records)
        , m_contents(records.graph())
    {}

    QList<DuplicateGroup> find()
    {
        const QList<AgentTraits> all = traitsOfAgents(m_records, m_contents);
        Agents agents;
        for (const AgentTraits &agent : all)
            agents.append(&agent);
        for (const Agents &set : joinedBy(agents, Name))
            add(set, Name);
        return m_groups;
    }

private:
    void add(const Agents &agents, int weakest)
    {
        if (!m_groups.emplaceBack(groupOf(agents)).doubt.isEmpty())
            addWithin(agents, weakest - 1);
    }

    void addWithin(const Agents &agents, int weakest)
    {
        for (const Agents &set : weakest < Content ? QList<Agents>() : joinedBy(agents, weakest)) {
            if (set.size() == agents.size())
                addWithin(set, weakest - 1);
            else
                add(set, weakest);
        }
    }

    DuplicateGroup groupOf(const Agents &agents) const
    {
        QList<Term> members;
        for (const AgentTraits *agent : agents)
            members.append(agent->node);
        const auto best = std::ranges::max_element(members, {}, [this](Term node) {
            return std::tuple(isRegistryAddress(node), node.isIri(),
                              m_records.graph().referenceCount(node));
        });
        std::rotate(members.begin(), best, best + 1);
        const Term keeper = members.first();
        QString description = Tr::tr("%1, %2 times: %3")
                                  .arg(m_records.kindOf(keeper), QString::number(members.size()),
                                       quotedValues(m_records, members));
        if (keeper.isIri())
            description += ". " + Tr::tr("The address %1 stays.").arg(keeper.text());
        return {members, description, reasonFor(agents), doubtAbout(agents)};
    }

    static QString reasonFor(const Agents &agents)
    {
        QStringList reasons;
        const auto consider = [&](AgentTraits::Kind kind, const QString &sentence) {
            if (const Agreement agreement(agents, kind); agreement.sharers > 1)
                reasons.append(sentence.arg(agreement.commonest));
        };
        consider(Identifier, Tr::tr("Same identifier: %1."));
        consider(Email, Tr::tr("Same e-mail address: %1."));
        consider(Name, Tr::tr("Same name: %1."));
        return reasons.join(u' ');
    }

    QString doubtAbout(const Agents &agents) const
    {
        QStringList doubts;
        const Agreement identifiers(agents, Identifier);
        if (identifiers.differs())
            doubts.append(Tr::tr("Their identifiers differ."));
        // Colleagues share a mailbox, and strangers a name.
        if (identifiers.sharers < agents.size() && Agreement(agents, Name).differs())
            doubts.append(Tr::tr("Their names differ."));
        if (identifiers.sharers < agents.size() && Agreement(agents, Email).differs())
            doubts.append(Tr::tr("Their e-mail addresses differ."));
        QSet<const RecordClass *> classes{nullptr};
        for (const AgentTraits *agent : agents) {
            const RecordClass *recordClass = m_records.classOf(agent->node);
            if (classes.contains(recordClass))
                continue;
            classes.insert(recordClass);
            for (const Field &field : recordClass->fields) {
                if (overflows(field, agents))
                    doubts.append(
                        Tr::tr("%1 would get more values than it may have.").arg(field.label));
            }
        }
        doubts.removeDuplicates();
        return doubts.join(u' ');
    }

    bool overflows(const Field &field, const Agents &agents) const
    {
        if (!field.max)
            return false;
        qsizetype allowed = *field.max;
        QSet<size_t> values;
        for (const AgentTraits *agent : agents) {
            const QList<Triple> own = field.triplesOn(m_records.graph(), agent->node);
            allowed = std::max(allowed, own.size());
            for (const Triple &triple : own)
                values.insert(m_contents.digestOf(triple.object));
        }
        return values.size() > allowed;
    }

    const Records &m_records;
    const BlankContents m_contents;
    QList<DuplicateGroup> m_groups;
};

} // namespace

QList<DuplicateGroup> findDuplicateAgents(const Records &records)
{
    return DuplicateFinder(records).find();
}

Edit mergeDuplicates(const Records &records, QList<DuplicateGroup> groups)
{
    // A group within another one that is merged has nothing left to do.
    std::ranges::stable_sort(groups, std::greater(),
                             [](const DuplicateGroup &group) { return group.members.size(); });
    QHash<Term, Term> keepers;
    QList<Term> members;
    for (const DuplicateGroup &group : std::as_const(groups)) {
        if (keepers.contains(group.members.value(0)))
            continue;
        members += group.members;
        for (const Term member : group.members)
            keepers.insert(member, group.members.first());
    }

    const Graph &graph = records.graph();
    const BlankContents contents(graph);
    const Term sameAs = Term::iri("http://www.w3.org/2002/07/owl#sameAs");
    Edit edit;
    QSet<Triple> added;
    const auto move = [&](const Triple &old, bool isWanted) {
        const bool isLink = !namesWebPage(old.predicate, old.object);
        const Triple moved{keepers.value(old.subject, old.subject), old.predicate,
                           isLink ? keepers.value(old.object, old.object) : old.object};
        if (moved == old)
            return;
        edit.removed.append(old);
        if (isWanted && !added.contains(moved))
            edit.added.append(*added.insert(moved));
    };
    QSet<std::pair<Triple, size_t>> parts;
    for (const Term member : std::as_const(members)) {
        const Term keeper = keepers.value(member);
        for (const Triple &triple : graph.triplesOf(member)) {
            const std::pair part(Triple{keeper, triple.predicate, {}},
                                 contents.digestOf(triple.object));
            move(triple, !triple.object.isBlank() || !parts.contains(part));
            parts.insert(part);
        }
        if (member == keeper)
            continue;
        for (const Triple &link : graph.triplesTo(member)) {
            if (!keepers.contains(link.subject))
                move(link, true);
        }
        if (isRegistryAddress(member))
            edit.added.append({keeper, sameAs, member});
    }
    return withOrphansRemoved(records, edit);
}

} // namespace steward
