#pragma once

#include "app/gui/problemsmodel.h"

#include <QWidget>

class QLabel;
class QListView;
class QVBoxLayout;

namespace steward {

/// Lists every problem; choosing one jumps to its field.
class ProblemsPanel final : public QWidget
{
public:
    ProblemsPanel(Workspace &workspace, QAction *fixAll);

    /// Jumps to the problem after the chosen one.
    void goToNext();

private:
    void showFixes();
    void updateSummary();

    Workspace &m_workspace;
    ProblemsModel m_model;
    QLabel *m_summary;
    QLabel *m_verdict;
    QListView *m_list;
    QVBoxLayout *m_fixArea;
};

} // namespace steward
