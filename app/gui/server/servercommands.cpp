#include "app/gui/server/servercommands.h"

#include "app/gui/actions.h"
#include "app/gui/filecommands.h"
#include "app/gui/server/browsedialog.h"
#include "app/gui/server/publishrun.h"
#include "core/base/tr.h"

namespace steward {

ServerCommands::ServerCommands(Workspace &workspace, FileCommands &files, Dialogs &dialogs,
                               QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_files(files)
    , m_dialogs(dialogs)
    , m_window(window)
    , m_access(workspace.settings(), window)
    , m_links(workspace, files)
    , m_open(makeAction(this, "openFromServer", Tr::tr("Open from a Ser&ver…"),
                        Qt::CTRL | Qt::SHIFT | Qt::Key_O, [this] { openFromServer(); }))
    , m_publish(makeAction(this, "publish", Tr::tr("&Publish…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P,
                           [this] { publishDocument(); }))
{}

void ServerCommands::openFromServer()
{
    if (EditSession *session = m_workspace.session())
        session->commitTyping();
    std::optional<Fetched> fetched = askAndFetch();
    if (fetched && m_files.openAsNew(std::move(fetched->content)))
        m_links.holdUntilSaved(fetched->links);
}

std::optional<Fetched> ServerCommands::askAndFetch()
{
    std::optional<Fetched> fetched;
    const auto keep = [&](std::optional<Result<Fetched>> result) -> AttemptDialog::Outcome {
        if (!result)
            return std::nullopt;
        if (!*result)
            return result->error();
        fetched = std::move(**result);
        return Result<>();
    };
    const auto fetchOther = [&](const QUrl &address) {
        return keep(inBackground(Tr::tr("Fetching from %1…").arg(address.host()),
                                 [&] { return fetchAddress(address); }));
    };
    const auto fetchChosen = [&](const QList<Term> &records, FetchDepth depth) {
        return keep(m_access.read(Tr::tr("Fetching the records…"),
                                  [&] { return fetchRecords(m_access.client(), records, depth); }));
    };
    if (!m_access.connectToRead(fetchOther) || fetched)
        return fetched;
    if (const Term record = m_access.addressedRecord(); record == m_access.client().root())
        BrowseDialog(m_access, fetchChosen, m_window).exec();
    else if (const auto outcome = fetchChosen({record}, FetchDepth::WithChildren);
             outcome && !*outcome)
        m_dialogs.showError(Tr::tr("The record cannot be opened."), outcome->error().text);
    return fetched;
}

void ServerCommands::publishDocument()
{
    if (!isReadyToPublish())
        return;
    const Result<PublishingLinks> links = m_links.links();
    if (!links) {
        m_dialogs.showError(Tr::tr("This file cannot be published."), links.error().text);
        return;
    }
    if (!links->notice().isEmpty())
        emit m_workspace.noticeRaised(links->notice());
    if (m_access.connectToWrite())
        PublishRun(m_workspace, m_dialogs, m_access, *links).run(m_window);
}

bool ServerCommands::isReadyToPublish()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    if (session.document().hasSyntaxError()) {
        m_dialogs.showError(Tr::tr("This file cannot be published."),
                            Tr::tr("Its source has a fault. Mend that first, under View, Source."));
        return false;
    }
    if (!session.isModified() && !session.document().path().isEmpty())
        return true;
    return m_dialogs.ask({Tr::tr("Save \"%1\" before publishing?").arg(m_files.displayName()),
                          Tr::tr("Only a saved file can be published. What you publish is noted "
                                 "beside it, so that publishing again updates the same records."),
                          {Tr::tr("&Save")}})
           && m_files.save();
}

} // namespace steward
