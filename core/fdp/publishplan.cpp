#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/fdp/publishsteps.h"
#include "core/fdp/recordbody.h"
#include "core/fdp/remotecontent.h"
#include "core/profile/annotations.h"
#include "core/shacl/validator.h"

#include <algorithm>

namespace steward {
namespace {

class PublishPlanner
{
public:
    PublishPlanner(const FdpClient &client, const Records &records, const PublishingLinks &links,
                   const PublishChoice &choice)
        : m_client(client)
        , m_records(records)
        , m_graph(records.graph())
        , m_links(links.on(client.root()))
        , m_choice(choice)
    {}

    Result<PublishPlan> run()
    {
        const Result<QList<Step>> steps = stepsFor(m_client, m_records, m_choice.records);
        if (!steps)
            return steps.error();
        m_plan.steps = *steps;
        m_remotes = remotesOf(*steps, m_links);
        for (const Step &step : *steps + stepsForAll(m_client, m_records))
            m_keys.insert(step.key);
        for (const auto &[key, link] : m_links.asKeyValueRange()) {
            if (m_keys.contains(key)
                || (!key.startsWith(u"_:") && !m_graph.outgoing(Term::iri(key)).empty()))
                m_claimed.insert(Term::iri(link.remote));
        }
        // Records may refer to each other, so all must be found before any is compared.
        Progress::current().begin(Tr::tr("Comparing with the server"), 2 * steps->size());
        for (const auto stage : {&PublishPlanner::locate, &PublishPlanner::decide}) {
            for (Step &step : m_plan.steps) {
                if (const Result<> done = (this->*stage)(step); !done)
                    return done.error();
                if (!Progress::current().advance())
                    return Error{Tr::tr("It was cancelled.")};
            }
        }
        return m_plan;
    }

private:
    using Step = PublishPlan::Step;

    const FdpType &typeOf(const Step &step) const { return *m_client.typeByUuid(step.typeUuid); }
    QString titleOf(const Step &step) const
    {
        return stableText(m_graph.objects(step.node, fdp::title)).text();
    }

    RecordBody bodyOf(const Step &step) const
    {
        const Term parent = remoteParentOf(m_plan.steps, step);
        return {
            m_graph,
            step.node,
            typeOf(step),
            parent || typeOf(step).prefix.isEmpty() ? parent : Term::iri("urn:dcat-steward:new"),
            m_remotes,
            &m_records};
    }

    Result<> locate(Step &step)
    {
        const QString linked = m_links.value(step.key).remote;
        const Term known = linked.isEmpty() ? step.node : Term::iri(linked);
        if (m_client.typeOf(known)) {
            if (Result<> read = readRemote(step, known); !read)
                return read;
            if (!step.remote)
                step.conflict = Tr::tr("Someone has deleted it from the server.");
        }
        if (step.remote)
            keepParent(step);
        else if (Result<> placed = step.parentStep < 0 ? chooseParent(step) : Result<>(); !placed)
            return placed;
        Result<> found = step.remote ? Result<>() : findAmongSiblings(step);
        m_remotes.insert(step.node, step.remote);
        return found;
    }

    Result<> readRemote(Step &step, Term remote)
    {
        const Result<std::optional<Graph>> read = m_client.read(remote);
        if (!read)
            return read.error();
        if (const std::optional<Graph> &served = *read) {
            m_served.insert(remote, *served);
            step.remote = remote;
            step.seen = digestOfServed(m_client, *served, remote);
        }
        return {};
    }

    /// Another dct:isPartOf would be half a move: the old parent would keep its link.
    void keepParent(Step &step)
    {
        step.remoteParent = m_served[step.remote].object(step.remote, fdp::isPartOf);
        const bool isWanted =
            step.parentStep >= 0
                ? m_plan.steps[step.parentStep].remote == step.remoteParent
                : !mayGoUnder(step, m_choice.parent) || m_choice.parent == step.remoteParent;
        if (!isWanted)
            step.warnings.append(Tr::tr("It stays under %1, since the server cannot move a record.")
                                     .arg(step.remoteParent.text()));
    }

    bool mayGoUnder(const Step &step, Term parent) const
    {
        const FdpType *type = m_client.typeOf(parent);
        return type && type->takesChildrenOf(step.typeUuid);
    }

    Result<> chooseParent(Step &step) const
    {
        QList<Term> candidates{m_choice.parent};
        for (const Triple &use : m_graph.triplesTo(step.node)) {
            if (const FdpType *user = m_client.typeOf(m_remotes.value(use.subject));
                user && user->linksChildrenBy(use.predicate))
                candidates.append(m_remotes[use.subject]);
        }
        candidates += toList(m_graph.objects(step.node, fdp::isPartOf));
        candidates += {Term::iri(m_links.value(step.key).parent), m_client.root()};
        // A catalogue has one place only, so the choice is about the other records of the file.
        if (m_choice.parent)
            candidates = {m_choice.parent, m_client.root()};
        for (const Term parent : std::as_const(candidates)) {
            if (mayGoUnder(step, parent)) {
                step.remoteParent = parent;
                return {};
            }
        }
        return Error{
            m_choice.parent
                ? Tr::tr("%1 cannot go under %2. Choose another parent.")
                      .arg(step.name, m_choice.parent.text())
                : Tr::tr("%1 needs a parent on the server. Choose the record that it goes under.")
                      .arg(step.name)};
    }

    /// The record may be there without a link: after a lost reply, a new address or a lost file.
    Result<> findAmongSiblings(Step &step)
    {
        const Term parent = remoteParentOf(m_plan.steps, step);
        if (!parent)
            return {};
        if (!m_children.contains(parent)) {
            const Result<QList<FdpEntry>> children = m_client.children(parent);
            if (!children)
                return children.error();
            m_children.insert(parent, *children);
        }
        Term best;
        for (const FdpEntry &entry : std::as_const(m_children[parent])) {
            if (m_claimed.contains(entry.iri) || m_client.typeOf(entry.iri) != &typeOf(step)
                || !mayBe(step, entry))
                continue;
            Step tried = step;
            if (Result<> read = readRemote(tried, entry.iri); !read)
                return read;
            const bool isSame =
                tried.remote
                && holdsTheSame(m_client, m_served[entry.iri], entry.iri, bodyOf(step).graph);
            best = tried.remote && (isSame || !best) ? entry.iri : best;
            if (isSame)
                break;
        }
        if (best) {
            m_claimed.insert(best);
            step.remote = best;
            step.seen = digestOfServed(m_client, m_served[best], best);
            step.formerKey = strandedKeyOf(best);
            step.conflict.clear();
        }
        return {};
    }

    bool mayBe(const Step &step, const FdpEntry &entry) const
    {
        const PublishingLinks::Link link = m_links.value(step.key);
        // After a lost reply, the record may have been given another title or identifier.
        if (m_links.contains(step.key) && link.remote.isEmpty() && link.title == entry.stableTitle
            && link.sent != digestOf(bodyOf(step).graph))
            return true;
        const QString identifier = m_graph.object(step.node, fdp::identifier).text();
        if (!identifier.isEmpty() && !entry.identifier.isEmpty())
            return identifier == entry.identifier;
        return titleOf(step) == entry.stableTitle
               || (step.node.isBlank() && strandedKeyOf(entry.iri).startsWith(u"_:"));
    }

    /// The key of a link to `remote` whose record in the file is now known by another.
    QString strandedKeyOf(Term remote) const
    {
        for (const auto &[key, link] : m_links.asKeyValueRange()) {
            if (link.remote == remote.text() && !m_keys.contains(key))
                return key;
        }
        return {};
    }

    Result<> decide(Step &step)
    {
        const RecordBody body = bodyOf(step);
        step.action = step.remote ? actionOnKnown(step, body) : Step::Action::Create;
        if (step.action != Step::Action::Leave) {
            step.warnings += body.warnings + warningsOnLinks(step, body);
            if (Result<> checked = checkByShapes(step, body); !checked)
                return checked;
        }
        const Result<bool> isPublic = step.remote ? m_client.isPublished(step.remote) : false;
        if (!isPublic)
            return isPublic.error();
        step.makesPublic = !m_choice.asDrafts && !*isPublic;
        if (*isPublic && m_choice.asDrafts && step.action == Step::Action::Change)
            step.warnings.append(
                Tr::tr("It is published already, so the change is public at once."));
        return {};
    }

    QStringList warningsOnLinks(const Step &step, const RecordBody &body) const
    {
        const Graph served = m_served.value(step.remote);
        QStringList warnings;
        for (const auto &[subject, predicate, value] : body.leftOut) {
            if (!served.mentions(value))
                warnings.append(
                    Tr::tr("The link %1 to '%2' is left out: that is no record that goes to this "
                           "server.")
                        .arg(fieldNameOf(&m_records, subject, predicate),
                             shortened(value.isBlank() ? m_records.nameOf(value) : value.text(),
                                       100)));
        }
        return warnings;
    }

    Step::Action actionOnKnown(Step &step, const RecordBody &body) const
    {
        const PublishingLinks::Link link =
            m_links.value(step.formerKey.isEmpty() ? step.key : step.formerKey);
        const bool isLinked = link.remote == step.remote.text();
        const bool isOursChanged = body.awaitsRecords || link.sent != digestOf(body.graph);
        const bool isTheirsChanged = link.seen != step.seen;
        if (isLinked && !isTheirsChanged)
            return isOursChanged ? Step::Action::Change : Step::Action::Leave;
        if (holdsTheSame(m_client, m_served[step.remote], step.remote, body.graph))
            return body.awaitsRecords ? Step::Action::Change : Step::Action::Leave;
        if (isLinked && !isOursChanged) {
            step.warnings.append(
                Tr::tr("Someone has changed it on the server. You have not, so theirs stays."));
            return Step::Action::Leave;
        }
        step.conflict =
            isLinked ? Tr::tr(
                "Someone has changed it on the server since you last published or fetched it.")
                     : Tr::tr("The server has this record already, as %1, with other values.")
                           .arg(step.remote.text());
        return Step::Action::Change;
    }

    Result<> checkByShapes(Step &step, const RecordBody &body)
    {
        if (!m_shapes.contains(step.typeUuid)) {
            const Result<Graph> graph = m_client.shapesOf(typeOf(step));
            if (!graph)
                return graph.error();
            m_shapes.insert(step.typeUuid, Shapes::compile(*graph));
        }
        const Result<std::shared_ptr<const Shapes>> &shapes = m_shapes[step.typeUuid];
        if (!shapes) {
            step.warnings.append(Tr::tr("It could not be checked against the server's rules: %1")
                                     .arg(shapes.error().text));
            return {};
        }
        // One record is a step of the work, and no stage of its own.
        Progress unwatched;
        const Progress::Scope scope(unwatched);
        for (const Finding &finding : Validator(**shapes, body.graph).validateAll()) {
            if (finding.severity == Severity::Error)
                addRefusal(step, finding);
        }
        return {};
    }

    void addRefusal(const Step &step, const Finding &finding)
    {
        const Term focus = finding.focus == RecordBody::self() ? step.node : finding.focus;
        m_plan.refusals.findings.append({.focus = focusOn(focus),
                                         .path = ReportedTerm::of(finding.property),
                                         .value = ReportedTerm::of(finding.value),
                                         .constraint = finding.constraint,
                                         .message = finding.shape->messages.value(0).text()});
        for (const Finding &detail : finding.details)
            addRefusal(step, detail);
    }

    const FdpClient &m_client;
    const Records &m_records;
    const Graph &m_graph;
    const PublishingLinks::Links m_links;
    const PublishChoice &m_choice;
    PublishPlan m_plan;
    QSet<QString> m_keys;
    QSet<Term> m_claimed;
    QHash<Term, Term> m_remotes;
    QHash<Term, Graph> m_served;
    QHash<Term, QList<FdpEntry>> m_children;
    QHash<QString, Result<std::shared_ptr<const Shapes>>> m_shapes;
};

} // namespace

QString PublishPlan::Step::actionText() const
{
    if (action == Action::Create)
        return makesPublic ? Tr::tr("Create and publish") : Tr::tr("Create as a draft");
    if (action == Action::Change)
        return makesPublic ? Tr::tr("Change and publish") : Tr::tr("Change", "a verb");
    return makesPublic ? Tr::tr("Publish the draft") : Tr::tr("Leave as it is");
}

bool PublishPlan::hasConflicts() const
{
    return !std::ranges::all_of(steps, &QString::isEmpty, &Step::conflict);
}

bool PublishPlan::makesPublic() const
{
    return std::ranges::any_of(steps, &Step::makesPublic);
}

bool PublishPlan::hasWork() const
{
    return makesPublic()
           || std::ranges::count(steps, Step::Action::Leave, &Step::action) < steps.size();
}

Result<PublishPlan> planPublishing(const FdpClient &client, const Records &records,
                                   const PublishingLinks &links, const PublishChoice &choice)
{
    if (client.secret().isEmpty())
        return Error{Tr::tr("Sign in to %1 first.").arg(client.address().host())};
    Result<PublishPlan> plan = PublishPlanner(client, records, links, choice).run();
    if (plan && choice.records.isEmpty())
        plan->leftBehind = namesOfRecordsLeftBehind(plan->steps, records);
    return plan;
}

} // namespace steward
