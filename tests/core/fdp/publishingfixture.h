#pragma once

#include "core/fdp/fetching.h"
#include "core/fdp/publishing.h"
#include "tests/core/fdp/samplerecords.h"
#include "tests/support/fdp/fdpstandin.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace steward::testing {

/// For a step that a test only builds on: its failure ends the program.
template <typename T>
T required(const Result<T> &result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().text));
    return *result;
}

template <typename T>
QString faultIn(const Result<T> &result)
{
    return result ? QString() : result.error().text;
}

/// A file of records, a server, and a steward who is signed in to it.
struct PublishingFixture
{
    explicit PublishingFixture(const QByteArray &turtle = sample::tree(),
                               const FdpStandIn::Options &options = {"https://fdp.example.org"})
        : server(options)
        , client(required(FdpClient::open(server.address(), server.newToken())))
        , graph(graphOf(turtle))
    {}

    QString file() const { return folder.filePath("records.ttl"); }
    Records records() const { return {graph, *profileOf()}; }
    /// From the disk each time, as after a restart.
    PublishingLinks links() const { return required(PublishingLinks::load(file())); }
    Term remoteOf(const QByteArray &local) const
    {
        return Term::iri(links().on(client.root()).value(term(local).text()).remote);
    }

    Result<PublishPlan> plan(const PublishChoice &choice = {}) const
    {
        return planPublishing(client, records(), links(), choice);
    }
    PublishOutcome carryOut(const PublishPlan &planned)
    {
        PublishingLinks kept = links();
        return steward::publish(client, records(), kept, planned);
    }
    /// Why it stopped, as the command line would at a conflict or a refusal; else empty.
    QString publish(const PublishChoice &choice = {})
    {
        server.clearRequests();
        const Result<PublishPlan> planned = plan(choice);
        if (!planned)
            return planned.error().text;
        for (const PublishPlan::Step &step : planned->steps) {
            if (!step.conflict.isEmpty())
                return step.conflict;
        }
        if (!planned->refusals.findings.isEmpty())
            return "Refused: " + planned->refusals.findings.first().path.text;
        return carryOut(*planned).failure.value_or(Error()).text;
    }

    /// Goes on with what the server has, in place of the file.
    void openFromServer(const QList<Term> &wanted, FetchDepth depth = FetchDepth::WithChildren)
    {
        Fetched fetched = required(fetchRecords(client, wanted, depth));
        graph = fetched.content.graph;
        fetched.links.moveTo(file());
        required(fetched.links.save());
    }

    void set(Term subject, const QByteArray &property, const QList<Term> &values)
    {
        standin::setValues(graph, subject, term(property), values);
    }
    QList<Term> stored(Term remote, const QByteArray &property) const
    {
        return toList(server.record(remote).graph.objects(remote, term(property)));
    }
    QString put(Term remote) const { return "PUT " + server.addressOf(remote).path(); }

    QTemporaryDir folder;
    FdpStandIn server;
    FdpClient client;
    Graph graph;
};

} // namespace steward::testing

/// Fails with the whole text where it lacks `part`.
#define VERIFY_SAYS(text, part)                                                                    \
    do {                                                                                           \
        const QString said = (text);                                                               \
        QVERIFY2(said.contains(part), qPrintable(said));                                           \
    } while (false)
