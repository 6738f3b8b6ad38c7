#include "app/cli/input.h"
#include "app/cli/serveraccess.h"
#include "app/cli/verdict.h"
#include "core/base/tr.h"
#include "core/fdp/publishing.h"
#include "core/repair/reports/placement.h"

namespace steward {
namespace {

Result<FdpClient> signedInClient(const QUrl &address)
{
    if (const Result<> safe = checkIsSafeForSecrets(address); !safe)
        return safe.error();
    Result<FdpClient> client = FdpClient::open(address);
    if (!client)
        return client;
    const QByteArray token = tokenFor(client->address());
    if (token.isEmpty())
        return Error{Tr::tr("There is no token for %1. Put a token or an API key in "
                            "DCAT_STEWARD_TOKEN, or sign in once in the window.")
                         .arg(client->address().toDisplayString())};
    const Result<> accepted = client->useSecret(token);
    return accepted ? client : accepted.error();
}

Result<PublishChoice> publishChoiceOf(const Call &call, const FdpClient &client)
{
    PublishChoice choice{.asDrafts = call.parser.isSet("draft")};
    if (!call.parser.isSet("parent"))
        return choice;
    const QString parent = call.parser.value("parent");
    choice.parent = client.recordAt(parent);
    if (!choice.parent)
        return Error{Tr::tr("The parent '%1' is not the address of a record on %2.")
                         .arg(parent, client.address().toDisplayString())};
    return choice;
}

/// Tells what publishing one file would do, or did, and gives the exit status for it.
class PublishPrinter
{
public:
    PublishPrinter(Console &console, const Input &input, const Records &records)
        : m_console(console)
        , m_input(input)
        , m_records(records)
    {}

    void printSteps(const PublishPlan &plan) const
    {
        for (const PublishPlan::Step &step : plan.steps) {
            const QString line = Tr::tr("%1: %2").arg(step.actionText(), step.name);
            m_console.print(step.remote ? Tr::tr("%1 at %2").arg(line, step.remote.text()) : line);
        }
        if (plan.makesPublic())
            m_console.note(Tr::tr("Publishing cannot be taken back. Use --draft to store drafts."));
    }

    /// Done where nothing stands in the way of the plan.
    ExitStatus printObjections(const PublishPlan &plan) const
    {
        for (const PublishPlan::Step &step : plan.steps) {
            for (const QString &warning : step.warnings)
                m_console.note(m_input.path + ": warning: " + step.name + ": " + warning);
            if (!step.conflict.isEmpty())
                m_console.note(m_input.path + ": conflict: " + step.name + ": " + step.conflict);
        }
        for (const QString &name : plan.leftBehind)
            m_console.note(m_input.path + ": warning: " + name + ": "
                           + Tr::tr("This server has no place for it, so it is not sent."));
        if (!plan.refusals.findings.isEmpty()) {
            printFindings(plan.refusals);
            m_console.note(Tr::tr("The server's rules refuse this, so nothing was sent."));
            return ExitStatus::ErrorsFound;
        }
        if (plan.hasConflicts())
            return m_console.fail(Tr::tr("Nothing was sent. Fetch the server's version and make "
                                         "your change there, or publish from the window, which "
                                         "asks what to do."));
        return ExitStatus::Done;
    }

    ExitStatus printOutcome(const PublishOutcome &outcome) const
    {
        for (const QString &line : outcome.done)
            m_console.print(line);
        if (!outcome.failure) {
            if (outcome.done.isEmpty())
                m_console.print(Tr::tr("There was nothing to send."));
            return ExitStatus::Done;
        }
        if (outcome.rejection)
            printFindings(*outcome.rejection);
        m_console.note(outcome.failure->text);
        m_console.note(Tr::tr("Publishing again goes on from here, and makes no duplicates."));
        return outcome.rejection ? ExitStatus::ErrorsFound : ExitStatus::Failed;
    }

private:
    void printFindings(const ForeignReport &report) const
    {
        const ParsedRdf &content = m_input.content;
        Verdict verdict{m_input.path, m_records, content.sourceMap, {}, m_input.sheetContent()};
        for (const ReportedProblem &problem :
             placeReport(report, m_records, content.layout.prefixes))
            verdict.findings.append(problem.finding);
        verdict.print("text", m_console);
    }

    Console &m_console;
    const Input &m_input;
    const Records &m_records;
};

ExitStatus publishRecords(const Call &call, const Input &input, const Records &records,
                          const FdpClient &client)
{
    const Result<PublishChoice> choice = publishChoiceOf(call, client);
    if (!choice)
        return call.console.fail(choice.error().text);
    Result<PublishingLinks> links = PublishingLinks::load(input.path);
    if (!links)
        return call.console.fail(links.error().text);
    if (!links->notice().isEmpty())
        call.console.note(links->notice());
    const Result<PublishPlan> plan = planPublishing(client, records, *links, *choice);
    if (!plan)
        return call.console.fail(plan.error().text);

    const PublishPrinter printer(call.console, input, records);
    const bool isDryRun = call.parser.isSet("dry-run");
    if (isDryRun)
        printer.printSteps(*plan);
    if (const ExitStatus status = printer.printObjections(*plan); status != ExitStatus::Done)
        return status;
    if (!isDryRun)
        return printer.printOutcome(publish(client, records, *links, *plan));
    call.console.note(Tr::tr("Nothing was sent."));
    return ExitStatus::Done;
}

ExitStatus publishFile(const Call &call)
{
    if (!call.parser.isSet("to"))
        return call.console.fail(Tr::tr("Name the server with --to."));
    const Result<QUrl> address = addressArgument(call.parser.value("to"));
    if (!address)
        return call.console.fail(address.error().text);
    const QString path = call.operands().first();
    const Result<Input> input = Input::readFirstOperand(call);
    if (!input)
        return call.console.fail(input.error().text);

    const Result<FdpClient> client = signedInClient(*address);
    if (!client)
        return call.console.fail(client.error().text);
    const ProfilePointer profile = call.profileFor(input->profile, input->content.graph, path);
    const Records records(input->content.graph, *profile, input->content.layout.prefixes);
    return publishRecords(call, *input, records, *client);
}

} // namespace

Command publishCommand()
{
    const QList<QCommandLineOption> own{
        {"to",
         Tr::tr("The server. Its token or API key comes from DCAT_STEWARD_TOKEN or the keychain."),
         "URL"},
        {"parent", Tr::tr("The record on the server under which new records go."), "IRI"},
        {"draft", Tr::tr("Store drafts. Without this, records become public for good.")},
        {"dry-run", Tr::tr("Show the plan, but send nothing.")}};
    return {"publish",
            "FILE --to URL",
            Tr::tr("Creates or updates a file's records on a FAIR Data Point."),
            1,
            1,
            ruleOptions() + own,
            publishFile};
}

} // namespace steward
