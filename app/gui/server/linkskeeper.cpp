#include "app/gui/server/linkskeeper.h"

#include "app/gui/filecommands.h"
#include "core/base/tr.h"

namespace steward {

LinksKeeper::LinksKeeper(Workspace &workspace, FileCommands &files)
    : m_workspace(workspace)
{
    connect(&workspace, &Workspace::closing, this, [this] { m_unsaved = {}; });
    connect(&files, &FileCommands::documentSaved, this, &LinksKeeper::follow);
}

Result<PublishingLinks> LinksKeeper::links()
{
    if (const Result<> stored = store(); !stored)
        return stored.error();
    return PublishingLinks::load(m_workspace.session()->document().path());
}

void LinksKeeper::follow(const QString &formerPath)
{
    Result<> followed;
    if (m_unsaved.isEmpty() && !formerPath.isEmpty()
        && formerPath != m_workspace.session()->document().path()) {
        const Result<PublishingLinks> former = PublishingLinks::load(formerPath);
        if (former)
            m_unsaved = *former;
        else
            followed = former.error();
    }
    if (followed)
        followed = store();
    if (!followed)
        emit m_workspace.noticeRaised(
            Tr::tr("The file is saved, but not the note of where its records were published. %1")
                .arg(followed.error().text));
}

Result<> LinksKeeper::store()
{
    if (m_unsaved.isEmpty())
        return {};
    m_unsaved.moveTo(m_workspace.session()->document().path());
    Result<> stored = m_unsaved.save();
    if (stored)
        m_unsaved = {};
    return stored;
}

} // namespace steward
