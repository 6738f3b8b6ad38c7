#include "app/gui/outsidechanges.h"

#include "core/base/tr.h"
#include "core/rdf/rdffile.h"

#include <QApplication>
#include <QFileInfo>

namespace steward {
namespace {

constexpr qsizetype mostConflictsShown = 8;

bool canMerge(const Result<Merge> &plan)
{
    return plan && plan->isPossible;
}

QString mergeOutlook(const Result<Merge> &plan)
{
    if (!plan)
        return plan.error().text;
    QStringList lines{plan->conflicts.isEmpty()
                          ? Tr::tr("Its changes and yours do not clash, so merging keeps both.")
                          : Tr::tr("Its changes and yours clash here:")};
    lines += plan->conflicts.mid(0, mostConflictsShown);
    if (plan->conflicts.size() > mostConflictsShown)
        lines.append(
            Tr::tr("The same goes for %1 more.").arg(plan->conflicts.size() - mostConflictsShown));
    if (!plan->isPossible)
        lines.append(Tr::tr("They cannot be merged. Save As keeps your version in another file."));
    else if (!plan->droppedComments.isEmpty())
        lines.append(
            Tr::tr("The file's format has no place for your comments, so merging drops them."));
    return lines.join(u'\n');
}

QString mergeAnswer(const Merge &plan)
{
    return plan.conflicts.isEmpty() ? Tr::tr("&Merge")
                                    : Tr::tr("&Merge, with My Values Where They Clash");
}

/// A question must not cut into another, nor into an open list, nor come from behind another
/// program.
bool isGoodMomentToAsk()
{
    return QApplication::activeWindow() && !QApplication::activeModalWidget()
           && !QApplication::activePopupWidget();
}

} // namespace

OutsideChanges::OutsideChanges(Workspace &workspace, Dialogs &dialogs)
    : m_workspace(workspace)
    , m_dialogs(dialogs)
{
    m_retry.setSingleShot(true);
    m_retry.setInterval(std::chrono::milliseconds(300));
    connect(&m_retry, &QTimer::timeout, this, &OutsideChanges::look);
    connect(&m_watcher, &FileWatcher::touched, this, &OutsideChanges::look);
    connect(&workspace, &Workspace::sessionChanged, this, &OutsideChanges::watch);
}

void OutsideChanges::watch()
{
    m_offered.reset();
    m_isRemoved = false;
    m_watcher.watch(m_workspace.session() ? m_workspace.session()->document().path() : QString());
}

OutsideChanges::Verdict OutsideChanges::settleBeforeSaving()
{
    Document &document = m_workspace.session()->document();
    // The file may change again while the question is open.
    while (document.hasChangedOnDisk()) {
        const Result<QByteArray> theirs = readFileBytes(document.path());
        if (!theirs)
            return Verdict::Save; // Which is refused, with the cause.
        m_offered = *theirs;
        const Result<Merge> plan = planMerge(document, *theirs);
        QStringList answers{Tr::tr("Save &As…"), Tr::tr("&Overwrite")};
        if (canMerge(plan))
            answers.append(mergeAnswer(*plan));
        const std::optional<int> answer = m_dialogs.ask(
            {headline(), mergeOutlook(plan) + "\n\n" + Tr::tr("Overwriting it loses its changes."),
             answers});
        if (!answer || *answer == 0)
            return answer ? Verdict::SaveElsewhere : Verdict::Cancel;
        if (*answer == 2 && canMerge(plan)) {
            merge(*plan, *theirs);
        } else if (const Result<QByteArray> now = readFileBytes(document.path());
                   now && *now == *theirs) {
            return Verdict::Overwrite;
        }
    }
    return Verdict::Save;
}

void OutsideChanges::look()
{
    const EditSession *session = m_workspace.session();
    if (!session || session->document().path().isEmpty())
        return;
    if (!isGoodMomentToAsk()) {
        m_retry.start();
        return;
    }
    const Document &document = session->document();
    const bool wasRemoved = std::exchange(m_isRemoved, !QFileInfo::exists(document.path()));
    if (m_isRemoved && !wasRemoved)
        noteRemoval();
    const Result<QByteArray> theirs =
        document.hasChangedOnDisk() ? readFileBytes(document.path()) : Error();
    if (theirs && *theirs != document.knownFile() && std::exchange(m_offered, *theirs) != *theirs)
        offerToFollow(*theirs);
}

void OutsideChanges::noteRemoval()
{
    // What is open may now be the only copy.
    m_workspace.session()->markUnsaved();
    emit m_workspace.noticeRaised(
        Tr::tr("The file was deleted or moved, or its drive is gone. Save to keep what is open."));
}

void OutsideChanges::offerToFollow(const QByteArray &theirs)
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    Dialogs::Question question{
        headline(), Tr::tr("You have no unsaved changes."), {Tr::tr("&Reload")}, Tr::tr("&Later")};
    Result<Merge> plan = Error();
    if (session.isModified()) {
        plan = planMerge(session.document(), theirs);
        question.detail = mergeOutlook(plan) + "\n\n"
                          + Tr::tr("Reloading drops your unsaved changes; Undo brings them back.");
        if (canMerge(plan))
            question.answers.prepend(mergeAnswer(*plan));
        // A key that was meant for the form must not settle a clash.
        question.isRefusalDefault = !plan || !plan->conflicts.isEmpty();
    }
    const std::optional<int> answer = m_dialogs.ask(question);
    if (answer == 0 && canMerge(plan))
        merge(*plan, theirs);
    else if (answer)
        reload(theirs);
}

void OutsideChanges::merge(const Merge &plan, const QByteArray &theirs)
{
    const Term record = m_workspace.current();
    EditSession &session = *m_workspace.session();
    session.submitFile({plan.toTheirs, {plan.ours}}, theirs, {Tr::tr("Merge"), record, record});
    session.markUnsaved();
    m_offered.reset();
    m_workspace.show(record);
    if (!plan.movedComments.isEmpty())
        emit m_workspace.noticeRaised(
            Tr::tr("The comments that you typed in the source now stand at the end of the file."));
    emit m_workspace.statusMessage(Tr::tr("Merged."));
}

void OutsideChanges::reload(const QByteArray &theirs)
{
    EditSession &session = *m_workspace.session();
    const Result<Change> change = planReload(session.document(), theirs);
    if (!change) {
        m_dialogs.showError(Tr::tr("The file cannot be reloaded. Your work is still open."),
                            change.error().text);
        return;
    }
    const Term record = m_workspace.current();
    session.submitFile({*change}, theirs, {Tr::tr("Reload"), record, record});
    session.markSaved();
    m_offered.reset();
    m_workspace.show(record);
    emit m_workspace.statusMessage(Tr::tr("Reloaded."));
}

QString OutsideChanges::headline() const
{
    return Tr::tr("\"%1\" was changed by another program or window.")
        .arg(QFileInfo(m_workspace.session()->document().path()).fileName());
}

} // namespace steward
