#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/ownreport.h"
#include "app/gui/workspace.h"
#include "core/repair/reports/placement.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace steward {

/// The report that came with a rejection, on our own fields, ticked off as it is mended.
class ReportPanel final : public QWidget
{
    Q_OBJECT

public:
    ReportPanel(Workspace &workspace, Dialogs &dialogs);

    /// Open and Paste, for a menu.
    QList<QAction *> commands() const { return m_commands; }

signals:
    void reportLoaded();

private:
    void load(const Result<ForeignReport> &report);
    void refresh();

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QList<QAction *> m_commands;
    std::optional<QList<ReportedProblem>> m_problems;
    QLabel *m_summary;
    QListWidget *m_list;
};

} // namespace steward
