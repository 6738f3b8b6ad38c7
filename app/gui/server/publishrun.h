#pragma once

#include "core/fdp/publishing.h"

class QWidget;

namespace steward {

class Dialogs;
class ServerAccess;
class Workspace;

/// One go at publishing the open document to the server that is connected: the choices, the plan,
/// the sending and the result.
class PublishRun
{
public:
    PublishRun(Workspace &workspace, Dialogs &dialogs, ServerAccess &access, PublishingLinks links);

    void run(QWidget *window);

private:
    enum class Ending { Finished, Stopped };

    bool askChoice(QWidget *window);
    bool needsParent(const QList<Term> &chosen) const;
    std::optional<Result<>> makePlan();
    bool isPlanAgreed();
    bool mayOverwrite();
    /// Returns whether it is to be tried again, after a new sign-in.
    bool send();
    void tellResult(const QString &summary, Ending ending = Ending::Stopped);
    QString host() const;

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    ServerAccess &m_access;
    const Records m_records;
    PublishingLinks m_links;
    PublishChoice m_choice;
    PublishPlan m_plan;
    QStringList m_done;
};

} // namespace steward
