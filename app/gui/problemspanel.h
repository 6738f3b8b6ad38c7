#pragma once

#include "app/gui/problemsmodel.h"

#include <QWidget>

class QLabel;
class QListView;
class QVBoxLayout;

namespace steward {

class GroupFixCommands;

/// Lists every problem; choosing one jumps to its field, and choosing a group opens it.
class ProblemsPanel final : public QWidget
{
public:
    ProblemsPanel(Workspace &workspace, QAction *fixAll);

    /// Makes a chosen group offer what mends all of it.
    void setGroupFixes(GroupFixCommands *fixes) { m_groupFixes = fixes; }
    /// Jumps to the problem after the chosen one.
    void goToNext();

private:
    bool eventFilter(QObject *watched, QEvent *event) final;
    void choose(const QModelIndex &index);
    void showFixes();
    void updateSummary();

    Workspace &m_workspace;
    ProblemsModel m_model;
    QLabel *m_summary;
    QLabel *m_verdict;
    QListView *m_list;
    QVBoxLayout *m_fixArea;
    GroupFixCommands *m_groupFixes = nullptr;
    bool m_wasClicked = false;
};

} // namespace steward
