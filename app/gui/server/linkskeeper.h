#pragma once

#include "core/fdp/publishinglinks.h"

#include <QObject>

namespace steward {

class FileCommands;
class Workspace;

/// Makes the publishing links follow the open document to each name that it is saved under.
class LinksKeeper final : public QObject
{
public:
    LinksKeeper(Workspace &workspace, FileCommands &files);

    /// For a document that was just fetched, and has no name yet.
    void holdUntilSaved(const PublishingLinks &links) { m_unsaved = links; }
    /// Those of the open document, which must have a name.
    Result<PublishingLinks> links();

private:
    void follow(const QString &formerPath);
    Result<> store();

    Workspace &m_workspace;
    /// Those that are not beside the document's file yet.
    PublishingLinks m_unsaved;
};

} // namespace steward
