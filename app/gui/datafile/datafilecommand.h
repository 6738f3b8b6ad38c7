#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"

#include <functional>

class QAction;

namespace steward {

/// Adds a distribution for each data file that the steward chooses: from the menu, or from a field
/// that holds distributions.
class DataFileCommand final : public QObject
{
public:
    DataFileCommand(Workspace &workspace, Dialogs &dialogs, QObject *parent);

    QAction *action() const { return m_action; }

private:
    void onSessionChanged();
    void updateAction();
    void addFieldButton(const Anchor &anchor, const Field &field, QWidgetList &buttons);
    /// `linkTo` gives the edit that puts a new distribution in its place.
    void addFromFiles(const std::function<Edit(Term)> &linkTo, bool takesSeveral);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QAction *m_action;
    QString m_lastFolder;
};

} // namespace steward
