#include "app/gui/server/publishrun.h"

#include "app/gui/dialogs.h"
#include "app/gui/server/publishdialog.h"
#include "app/gui/server/serveraccess.h"
#include "app/gui/workspace.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/fdp/fdpterms.h"
#include "core/fdp/publishsteps.h"

#include <algorithm>

namespace steward {
namespace {

Dialogs::Review reviewOfPlan(const PublishPlan &plan, const QString &host)
{
    Dialogs::Review review{
        .title = Tr::tr("Plan for Publishing"),
        .headings = {Tr::tr("Record"), Tr::tr("What happens"), Tr::tr("Take note")}};
    for (const PublishPlan::Step &step : plan.steps) {
        QStringList notes = QStringList(step.conflict) + step.warnings;
        notes.removeAll(QString());
        review.rows.append({step.name, step.actionText(), notes.join(u'\n')});
    }
    if (!plan.hasWork()) {
        review.introduction = Tr::tr("There is nothing to send to %1.").arg(host);
        return review;
    }
    using Action = PublishPlan::Step::Action;
    const auto count = [&](Action action) {
        return QString::number(std::ranges::count(plan.steps, action, &PublishPlan::Step::action));
    };
    review.introduction =
        Tr::tr("Nothing has been sent to %1 yet. To create: %2. To change: %3. Unchanged: %4.")
            .arg(host, count(Action::Create), count(Action::Change), count(Action::Leave))
        + u'\n'
        + (plan.makesPublic()
               ? Tr::tr("To make public: %1. Publishing cannot be taken back: a record never "
                        "becomes a draft again, and only the server's administrator can delete it.")
                     .arg(std::ranges::count(plan.steps, true, &PublishPlan::Step::makesPublic))
               : Tr::tr("Drafts stay drafts. A change to a published record is public at once."));
    review.answers = {plan.makesPublic() ? Tr::tr("&Publish") : Tr::tr("&Send")};
    return review;
}

} // namespace

PublishRun::PublishRun(Workspace &workspace, Dialogs &dialogs, ServerAccess &access,
                       PublishingLinks links)
    : m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_access(access)
    , m_records(workspace.session()->records())
    , m_links(std::move(links))
{}

void PublishRun::run(QWidget *window)
{
    if (!askChoice(window))
        return;
    while (isPlanAgreed() && send()) {
        const std::optional<Result<>> planned = makePlan();
        if (!planned || !*planned) {
            tellResult(planned ? planned->error().text : Tr::tr("You have stopped publishing."));
            return;
        }
    }
    if (!m_done.isEmpty())
        tellResult(Tr::tr("Not everything was sent. Publish again to go on from here."));
}

bool PublishRun::askChoice(QWidget *window)
{
    QList<Term> selection = m_workspace.selection();
    // An organisation, say, is no record of its own on the server.
    selection.removeIf(
        [this](Term node) { return !stepsFor(m_access.client(), m_records, {node}); });
    const QString name =
        selection.size() == 1 ? Tr::tr("%1 '%2'").arg(
            m_records.kindOf(selection.first()), shortened(m_records.nameOf(selection.first()), 40))
                              : Tr::tr("the %1 selected records").arg(selection.size());
    PublishDialog dialog(m_access,
                         {selection, name,
                          [this](const QList<Term> &chosen) { return needsParent(chosen); },
                          [this](const PublishChoice &choice) {
                              m_choice = choice;
                              return makePlan();
                          }},
                         window);
    return dialog.exec() == QDialog::Accepted;
}

bool PublishRun::needsParent(const QList<Term> &chosen) const
{
    const FdpClient &client = m_access.client();
    const FdpType *top = client.typeOf(client.root());
    const Result<QList<PublishPlan::Step>> steps = stepsFor(client, m_records, chosen);
    if (!steps || !top)
        return false;
    const PublishingLinks::Links known = m_links.on(client.root());
    const auto isOnServer = [&](Term node) {
        return client.typeOf(node) || known.contains(node.text());
    };
    const Graph &graph = m_records.graph();
    return std::ranges::any_of(*steps, [&](const PublishPlan::Step &step) {
        return step.parentStep < 0 && !known.contains(step.key) && !isOnServer(step.node)
               && !top->takesChildrenOf(step.typeUuid)
               && std::ranges::none_of(graph.objects(step.node, fdp::isPartOf), isOnServer)
               && std::ranges::none_of(graph.triplesTo(step.node), isOnServer, &Triple::subject);
    });
}

std::optional<Result<>> PublishRun::makePlan()
{
    const std::optional<Result<PublishPlan>> plan =
        m_access.read(Tr::tr("Working out the plan…"), [this] {
            return planPublishing(m_access.client(), m_records, m_links, m_choice);
        });
    if (!plan)
        return std::nullopt;
    if (!*plan)
        return plan->error();
    m_plan = **plan;
    return Result<>();
}

bool PublishRun::isPlanAgreed()
{
    if (!m_plan.refusals.findings.isEmpty()) {
        emit m_workspace.reportReceived(m_plan.refusals);
        m_dialogs.showError(
            Tr::tr("The rules of %1 refuse these records, so they were not sent.").arg(host()),
            Tr::tr(
                "The reasons are listed under Catalogue's Report. Mend them, and publish again."));
        return false;
    }
    Dialogs::Review review = reviewOfPlan(m_plan, host());
    for (const QString &name : std::as_const(m_plan.leftBehind))
        review.rows.append({name, Tr::tr("Not sent"), Tr::tr("This server has no place for it.")});
    return m_dialogs.review(review) && m_plan.hasWork()
           && (!m_plan.hasConflicts() || mayOverwrite());
}

bool PublishRun::mayOverwrite()
{
    constexpr qsizetype mostNamed = 5;
    QStringList conflicts;
    for (const PublishPlan::Step &step : std::as_const(m_plan.steps)) {
        if (!step.conflict.isEmpty())
            conflicts.append(Tr::tr("%1: %2").arg(step.name, step.conflict));
    }
    QStringList lines = conflicts.mid(0, mostNamed);
    if (conflicts.size() > mostNamed)
        lines.append(Tr::tr("The plan names %1 more.").arg(conflicts.size() - mostNamed));
    lines.append(Tr::tr("If you go on, their work is undone. To look at it first, cancel and use "
                        "Open from a Server."));
    return m_dialogs
        .ask({.text = Tr::tr("Replace what is on the server with your version?"),
              .detail = lines.join("\n\n"),
              .answers = {Tr::tr("&Replace with Mine")},
              .isRefusalDefault = true})
        .has_value();
}

bool PublishRun::send()
{
    // What was done before a cancel stays done, so the outcome counts either way.
    PublishOutcome outcome;
    const bool isWanted = runInBackground(Tr::tr("Publishing to %1…").arg(host()), [&] {
        outcome = publish(m_access.client(), m_records, m_links, m_plan);
    });
    m_done += outcome.done;
    if (!outcome.failure) {
        tellResult(Tr::tr("Everything in the plan was done on %1.").arg(host()), Ending::Finished);
        return false;
    }
    const Error failure = *outcome.failure;
    if (isWanted && m_access.meansSignInExpired(failure) && m_access.signInAgain())
        return true;
    QString advice = Tr::tr("Your file is unchanged. Publishing again goes on from here, and makes "
                            "no duplicates.");
    if (outcome.rejection) {
        emit m_workspace.reportReceived(*outcome.rejection);
        advice = Tr::tr(
            "The reasons are listed under Catalogue's Report. Mend them, and publish again.");
    }
    tellResult((isWanted ? failure.text : Tr::tr("You have stopped publishing.")) + u'\n' + advice);
    return false;
}

void PublishRun::tellResult(const QString &summary, Ending ending)
{
    const bool isComplete = ending == Ending::Finished;
    QList<QStringList> rows;
    for (const QString &line : std::exchange(m_done, {}))
        rows.append(QStringList(line));
    if (rows.isEmpty() && isComplete)
        m_dialogs.tell(summary, {});
    else if (rows.isEmpty())
        m_dialogs.showError(Tr::tr("Publishing did not finish."), summary);
    else
        m_dialogs.review(
            {isComplete ? Tr::tr("Publishing Finished") : Tr::tr("Publishing Did Not Finish"),
             summary,
             {isComplete ? Tr::tr("What was done") : Tr::tr("What was done before it stopped")},
             rows});
}

QString PublishRun::host() const
{
    return m_access.client().address().host();
}

} // namespace steward
