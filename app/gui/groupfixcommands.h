#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"
#include "core/repair/fixes/fixplan.h"

class QWidget;

namespace steward {

/// Mends a whole group of the problems dock: after a preview, and in one undo step.
class GroupFixCommands final : public QObject
{
public:
    /// Gives the group as it is at that moment.
    using Problems = std::function<QList<Finding>()>;

    GroupFixCommands(Workspace &workspace, Dialogs &dialogs, QObject *parent);

    /// Null where the problems have no common remedy.
    QWidget *buttonsFor(const Problems &problems);

private:
    void applyFix(const Problems &problems, const QString &choice);
    void applyValue(const Problems &problems, const QString &label);
    void reviewAndApply(const FixPlan &plan, qsizetype problemCount);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
};

} // namespace steward
