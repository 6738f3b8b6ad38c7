#include "core/fdp/publishing.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/fdp/publishsteps.h"
#include "core/fdp/recordbody.h"
#include "core/fdp/remotecontent.h"
#include "core/profile/annotations.h"

namespace steward {
namespace {

class Publisher
{
public:
    Publisher(const FdpClient &client, const Records &records, PublishingLinks &links,
              const PublishPlan &plan)
        : m_client(client)
        , m_graph(records.graph())
        , m_links(links)
        , m_steps(plan.steps)
        , m_remotes(remotesOf(plan.steps, links.on(client.root())))
    {}

    PublishOutcome run()
    {
        Progress::current().begin(Tr::tr("Publishing"), 3 * m_steps.size());
        // Changes come after all creates, so that links between records get the server's IRIs.
        for (const auto stage : {&Publisher::create, &Publisher::change, &Publisher::makePublic}) {
            for (Step &step : m_steps) {
                if (const Result<> done = (this->*stage)(step); !done) {
                    m_outcome.failure = Error{Tr::tr("%1: %2").arg(step.name, done.error().text)};
                    return m_outcome;
                }
                Progress::current().advance();
            }
        }
        return m_outcome;
    }

private:
    using Step = PublishPlan::Step;

    const FdpType &typeOf(const Step &step) const { return *m_client.typeByUuid(step.typeUuid); }
    RecordBody bodyOf(const Step &step) const
    {
        return {m_graph, step.node, typeOf(step), remoteParentOf(m_steps, step), m_remotes};
    }
    PublishingLinks::Link linkOf(const Step &step) const
    {
        return m_links.on(m_client.root()).value(step.key);
    }

    Result<> remember(const Step &step, const QString &sent, const QString &seen)
    {
        if (!step.formerKey.isEmpty())
            m_links.forget(m_client.root(), step.formerKey);
        m_links.set(m_client.root(), step.key,
                    {step.remote.text(), remoteParentOf(m_steps, step).text(),
                     stableText(m_graph.objects(step.node, fdp::title)).text(), sent, seen});
        return m_links.save();
    }

    Result<> create(Step &step)
    {
        if (step.action != Step::Action::Create)
            return {};
        const RecordBody body = bodyOf(step);
        const PublishingLinks before = m_links;
        // Noted first: if the reply is lost, the next plan looks for the record before making it
        // again.
        if (Result<> noted = remember(step, digestOf(body.graph), {}); !noted)
            return noted;
        const Result<HttpReply> reply = m_client.create(typeOf(step), body.turtle());
        // A refusal is certain. After an error 500 or 504, the record may be there all the same.
        if (reply && reply->status / 100 == 4) {
            m_links = before;
            if (Result<> saved = m_links.save(); !saved)
                return saved;
        }
        if (!reply || reply->status != 201)
            return reply ? refusalIn(*reply, step, body) : reply.error();
        step.remote = m_client.recordAt(QString::fromUtf8(reply->headers.value("location")));
        if (!step.remote)
            return Error{Tr::tr("The server did not say where it has put the record.")};
        m_remotes.insert(step.node, step.remote);
        m_outcome.done.append(Tr::tr("%1 was created as %2.").arg(step.name, step.remote.text()));
        return rememberStored(step, body, *reply);
    }

    Result<> change(Step &step)
    {
        const RecordBody body = bodyOf(step);
        const QString sent = digestOf(body.graph);
        const PublishingLinks::Link link = linkOf(step);
        const bool isUpToDate = link.remote == step.remote.text() && link.sent == sent;
        if (step.action == Step::Action::Leave)
            return isUpToDate ? Result<>() : remember(step, sent, step.seen);
        if (step.action == Step::Action::Create && isUpToDate)
            return {};

        // The server has no locks, so the last look is taken as late as can be.
        const Result<std::optional<Graph>> read = m_client.read(step.remote);
        if (!read)
            return read.error();
        const std::optional<Graph> &served = *read;
        if (!served || digestOfServed(m_client, *served, step.remote) != step.seen)
            return Error{Tr::tr("Someone changed it on the server just now, so it was left alone. "
                                "Publish again to see what to do.")};
        QList<Triple> childLinks = served->triplesOf(step.remote);
        childLinks.removeIf(
            [&](const Triple &each) { return !typeOf(step).linksChildrenBy(each.predicate); });
        const Result<HttpReply> reply = m_client.update(step.remote, body.turtle(childLinks));
        if (!reply || reply->status != 200)
            return reply ? refusalIn(*reply, step, body) : reply.error();
        if (step.action == Step::Action::Change)
            m_outcome.done.append(
                Tr::tr("%1 was changed at %2.").arg(step.name, step.remote.text()));
        return rememberStored(step, body, *reply);
    }

    Result<> makePublic(Step &step)
    {
        Result<> published = step.makesPublic ? m_client.publish(step.remote) : Result<>();
        if (published && step.makesPublic)
            m_outcome.done.append(
                Tr::tr("%1 is now public at %2.").arg(step.name, step.remote.text()));
        return published;
    }

    Result<> rememberStored(Step &step, const RecordBody &body, const HttpReply &reply)
    {
        const Result<Graph> stored = m_client.graphIn(reply, step.remote);
        step.seen = stored ? digestOfServed(m_client, *stored, step.remote) : QString();
        if (stored)
            reportDefaults(step, *stored);
        const Result<> saved = remember(step, digestOf(body.graph), step.seen);
        return stored ? saved : stored.error();
    }

    void reportDefaults(const Step &step, const Graph &stored)
    {
        const auto added = [&](Term property) {
            return m_graph.object(step.node, property) ? Term()
                                                       : stored.object(step.remote, property);
        };
        if (const Term licence = added(fdp::licence))
            m_outcome.done.append(
                Tr::tr("The server gave %1 the licence %2.").arg(step.name, licence.text()));
        if (added(fdp::accessRights))
            m_outcome.done.append(
                Tr::tr("The server states that access to %1 is unrestricted.").arg(step.name));
        m_outcome.done.removeDuplicates();
    }

    Error refusalIn(const HttpReply &reply, const Step &step, const RecordBody &body)
    {
        Result<ForeignReport> report = reply.status == 400 ? readReport(reply.body) : Error();
        if (!report || report->findings.isEmpty())
            return m_client.faultOf(reply);
        // A create is refused under the IRI that the record would have had.
        for (ForeignFinding &finding : report->findings) {
            const Term focus = finding.focus.term;
            if (m_client.typeOf(focus) && (focus == step.remote || !body.graph.mentions(focus)))
                finding.focus = focusOn(step.node);
        }
        m_outcome.rejection = *report;
        return {Tr::tr("The server refused it, and says why.")};
    }

    const FdpClient &m_client;
    const Graph &m_graph;
    PublishingLinks &m_links;
    QList<Step> m_steps;
    QHash<Term, Term> m_remotes;
    PublishOutcome m_outcome;
};

} // namespace

PublishOutcome publish(const FdpClient &client, const Records &records, PublishingLinks &links,
                       const PublishPlan &plan)
{
    return Publisher(client, records, links, plan).run();
}

} // namespace steward
