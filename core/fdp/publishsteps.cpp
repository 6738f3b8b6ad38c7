#include "core/fdp/publishsteps.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/shacl/subclasses.h"

#include <algorithm>

namespace steward {
namespace {

using PublishStep = PublishPlan::Step;

class StepCollector
{
public:
    StepCollector(const FdpClient &client, const Records &records)
        : m_client(client)
        , m_records(records)
        , m_graph(records.graph())
        , m_classes(m_graph, records.profile().declaredSubclasses())
    {}

    const FdpType *typeFor(Term node) const
    {
        if (const FdpType *own = m_client.typeOf(node))
            return own;
        const auto found = std::ranges::find_if(m_client.types(), [&](const FdpType &type) {
            return !type.prefix.isEmpty() && isOf(node, type);
        });
        return found == m_client.types().end() ? nullptr : &*found;
    }

    /// Whether a record stands by itself: it is no child of another, and no mere part of one.
    bool isTop(Term node) const
    {
        const RecordClass *recordClass = m_records.classOf(node);
        const bool standsAlone = node.isIri() && (!recordClass || recordClass->startsFile);
        const auto isParent = [&](Term whole) { return isPartOfRecord(node, whole); };
        const auto isOwner = [](const Triple &use) { return use.predicate != fdp::isPartOf; };
        return typeFor(node) && !isListedAsChild(node)
               && std::ranges::none_of(m_graph.objects(node, fdp::isPartOf), isParent)
               && (standsAlone || std::ranges::none_of(m_graph.triplesTo(node), isOwner));
    }

    void addWithChildren(Term top)
    {
        qsizetype index = steps.size();
        add(top, *typeFor(top), -1);
        for (; index < steps.size(); ++index) {
            for (const FdpType::Child &child :
                 m_client.typeByUuid(steps[index].typeUuid)->children) {
                const FdpType *type = m_client.typeByUuid(child.typeUuid);
                for (const Term node : m_graph.objects(steps[index].node, child.relation)) {
                    if (type && !m_graph.outgoing(node).empty()
                        && (isOf(node, *type) || !typeFor(node)))
                        add(node, *type, int(index));
                }
            }
            for (const Term node : m_graph.subjects(fdp::isPartOf, steps[index].node)) {
                if (!m_positions.contains(node) && isPartOfRecord(node, steps[index].node)
                    && !isListedAsChild(node))
                    add(node, *typeFor(node), int(index));
            }
        }
    }

    QList<PublishStep> steps;

private:
    bool isPartOfRecord(Term node, Term whole) const
    {
        const FdpType *type = typeFor(node);
        const FdpType *parent = m_graph.outgoing(whole).empty() ? nullptr : typeFor(whole);
        return type && parent && parent->takesChildrenOf(type->uuid);
    }

    bool isListedAsChild(Term node) const
    {
        return std::ranges::any_of(m_graph.triplesTo(node), [&](const Triple &use) {
            const FdpType *user = typeFor(use.subject);
            return user && user->linksChildrenBy(use.predicate);
        });
    }

    /// Every kind is a dcat:Resource, so that tells nothing.
    bool isOf(Term node, const FdpType &type) const
    {
        return std::ranges::any_of(type.classes, [&](Term own) {
            return own != fdp::dcat("Resource") && m_classes.isInstance(node, own);
        });
    }

    void add(Term node, const FdpType &type, int parentStep)
    {
        if (m_positions.contains(node)) {
            if (parentStep >= 0)
                steps[m_positions[node]].warnings.append(
                    Tr::tr(
                        "A record has one parent on the server, so it will not also be under %1.")
                        .arg(steps[parentStep].name));
            return;
        }
        m_positions.insert(node, steps.size());
        // A record without an address is known by its parent and its title.
        QString key = node.isIri() ? node.text()
                                   : "_:" + steps.value(parentStep).key + u' '
                                         + m_records.stableTitleOf(node);
        if (const int count = ++m_keyCounts[key]; count > 1)
            key += u' ' + QString::number(count);
        steps.append({.name = Tr::tr("%1 '%2'").arg(m_records.kindOf(node),
                                                    shortened(m_records.nameOf(node))),
                      .node = node,
                      .parentStep = parentStep,
                      .typeUuid = type.uuid,
                      .key = key});
    }

    const FdpClient &m_client;
    const Records &m_records;
    const Graph &m_graph;
    Subclasses m_classes;
    QHash<Term, qsizetype> m_positions;
    QHash<QString, int> m_keyCounts;
};

} // namespace

QList<PublishStep> stepsForAll(const FdpClient &client, const Records &records)
{
    StepCollector collector(client, records);
    for (const Term node : records.graph().subjects()) {
        if (collector.isTop(node))
            collector.addWithChildren(node);
    }
    return collector.steps;
}

Result<QList<PublishStep>> stepsFor(const FdpClient &client, const Records &records,
                                    const QList<Term> &chosen)
{
    const QList<PublishStep> all = stepsForAll(client, records);
    if (chosen.isEmpty() && all.isEmpty())
        return Error{Tr::tr("The file has no record of a kind that this server takes.")};
    if (chosen.isEmpty())
        return all;

    const auto placeOf = [&all](Term node) {
        return std::ranges::find(all, node, &PublishStep::node);
    };
    QList<Term> parentsFirst = chosen;
    std::ranges::stable_sort(parentsFirst, {}, placeOf);
    StepCollector collector(client, records);
    for (const Term node : std::as_const(parentsFirst)) {
        if (!collector.typeFor(node))
            return Error{Tr::tr("This server has no place for a record of the kind '%1'.")
                             .arg(records.kindOf(node))};
        collector.addWithChildren(node);
    }
    // A record has the same key, whichever others go with it.
    for (PublishStep &step : collector.steps) {
        if (const auto place = placeOf(step.node); place != all.end())
            step.key = place->key;
    }
    return collector.steps;
}

QHash<Term, Term> remotesOf(const QList<PublishStep> &steps, const PublishingLinks::Links &links)
{
    QHash<Term, Term> remotes;
    for (const auto &[local, link] : links.asKeyValueRange()) {
        if (!link.remote.isEmpty() && !local.startsWith(u"_:"))
            remotes.insert(Term::iri(local), Term::iri(link.remote));
    }
    for (const PublishStep &step : steps)
        remotes.insert(step.node, step.remote);
    return remotes;
}

Term remoteParentOf(const QList<PublishStep> &steps, const PublishStep &step)
{
    return step.remoteParent || step.parentStep < 0 ? step.remoteParent
                                                    : steps[step.parentStep].remote;
}

ReportedTerm focusOn(Term node)
{
    return {ReportedTerm::Kind::Exact, ReportedTerm::of(node).text, node};
}

QStringList namesOfRecordsLeftBehind(const QList<PublishPlan::Step> &steps, const Records &records)
{
    QSet<Term> planned;
    for (const PublishPlan::Step &step : steps)
        planned.insert(step.node);
    QStringList names;
    for (const Term node : records.graph().subjects()) {
        const RecordClass *recordClass = planned.contains(node) ? nullptr : records.classOf(node);
        if (recordClass && recordClass->startsFile && records.isRecord(node))
            names.append(
                Tr::tr("%1 '%2'").arg(recordClass->label, shortened(records.nameOf(node))));
    }
    return names;
}

} // namespace steward
