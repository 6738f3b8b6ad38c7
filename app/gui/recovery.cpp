#include "app/gui/recovery.h"

#include "core/base/atomicfile.h"
#include "core/base/tr.h"

#include <QDir>
#include <QLocale>

#include <algorithm>

namespace steward {
namespace {

/// Counted from the first change that is not journalled, so that steady typing cannot put it off.
constexpr std::chrono::milliseconds journalDelay(750);

Dialogs::Question recoveryQuestion(const JournalFolder::Summary &summary)
{
    const QString time = QLocale().toString(summary.writtenAt.toLocalTime(), QLocale::ShortFormat);
    return {summary.path.isEmpty() ? Tr::tr("Recover your unsaved work on a new file?")
                                   : Tr::tr("Recover your unsaved work on \"%1\"?")
                                         .arg(QDir::toNativeSeparators(summary.path)),
            Tr::tr("DCAT Steward ended before it was saved. Your last change is of %1. Recovering "
                   "changes no file until you save.")
                .arg(time),
            {Tr::tr("&Recover"), Tr::tr("&Discard")},
            Tr::tr("&Later")};
}

void tellOfDamage(Dialogs &dialogs, const QString &place)
{
    dialogs.showError(
        Tr::tr("Some unsaved work cannot be recovered, since its copy is damaged."),
        Tr::tr("What is left of it is kept in \"%1\".").arg(QDir::toNativeSeparators(place)));
}

} // namespace

Recovery::Recovery(Workspace &workspace, FileCommands &files, Dialogs &dialogs)
    : m_workspace(workspace)
    , m_files(files)
    , m_dialogs(dialogs)
    , m_journal(workspace.settings().journalFolder())
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(journalDelay);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::write);
    connect(&workspace, &Workspace::closing, this, &Recovery::clear);
    connect(&workspace, &Workspace::rulesChanged, this, &Recovery::onWorkChanged);
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        if (EditSession *session = m_workspace.session())
            follow(*session);
    });
    connect(&m_journal, &Journal::failed, this, [this](const QString &cause) {
        emit m_workspace.noticeRaised(
            Tr::tr("Your unsaved work could not be recovered after a crash, so save often. %1")
                .arg(cause));
    });
}

bool Recovery::offer(const QString &path)
{
    LeftJournals left = findLeftJournals(m_workspace.settings().journalFolder());
    std::ranges::stable_partition(left.sound, [&path](const LeftJournal &journal) {
        return isSameFile(journal.summary.path, path);
    });
    return offerEach(std::move(left));
}

void Recovery::offerOnRequest()
{
    LeftJournals left = findLeftJournals(m_workspace.settings().journalFolder());
    if (left.sound.isEmpty() && left.setAside.isEmpty())
        m_dialogs.tell(Tr::tr("There is no unsaved work to recover."), {});
    offerEach(std::move(left));
}

void Recovery::follow(EditSession &session)
{
    connect(&session, &EditSession::stateChanged, this, &Recovery::onWorkChanged);
    connect(&session, &EditSession::typed, this, &Recovery::onWorkChanged);
    connect(&session.document(), &Document::changed, this, [this] {
        if (!m_delay.isActive())
            m_delay.start();
    });
}

void Recovery::onWorkChanged()
{
    if (!m_workspace.session() || !m_workspace.session()->isModified())
        clear();
    else if (!m_delay.isActive())
        m_delay.start();
}

void Recovery::write()
{
    EditSession *session = m_workspace.session();
    if (!session || !session->isModified())
        return;
    m_isWritten = true;
    m_journal.write(unsavedWorkOf(session->document(), m_workspace.rules(), session->draft()));
}

void Recovery::clear()
{
    m_delay.stop();
    if (std::exchange(m_isWritten, false))
        m_journal.clear();
}

bool Recovery::offerEach(LeftJournals left)
{
    for (const QString &place : std::as_const(left.setAside))
        tellOfDamage(m_dialogs, place);
    for (LeftJournal &journal : left.sound) {
        const std::optional<int> answer = m_dialogs.ask(recoveryQuestion(journal.summary));
        if (answer == 1) {
            journal.folder.remove();
        } else if (answer == 0 && recover(journal.folder)) {
            if (&journal != &left.sound.last())
                emit m_workspace.noticeRaised(
                    Tr::tr("There is more to recover, under File, Recover Unsaved Work."));
            return true;
        }
    }
    return false;
}

bool Recovery::recover(JournalFolder &folder)
{
    std::optional<RecoveredWork> recovered = folder.read();
    if (!recovered) {
        const QString aside = setAsideAsDamaged(folder.path());
        tellOfDamage(m_dialogs, aside.isEmpty() ? folder.path() : aside);
        return false;
    }
    if (!m_files.openRecovered(std::move(recovered->start), recovered->work))
        return false;
    // The old journal goes only once the new one holds the work.
    write();
    if (m_journal.finish())
        folder.remove();
    return true;
}

} // namespace steward
