#pragma once

#include "app/gui/workspace.h"

#include <QTimer>
#include <QWidget>

class QAction;
class QLabel;
class QToolButton;

namespace steward {

class AdditionList;
class QualityChart;

/// The score of the dataset that is shown, or whose distribution is: one line that unfolds.
/// It scores that dataset alone, and only once the typing pauses.
class QualityPanel final : public QWidget
{
public:
    explicit QualityPanel(Workspace &workspace);

    /// Unfolds the panel and puts the cursor on it, or folds it again.
    QAction *action() const { return m_action; }

private:
    void toggleFromMenu();
    void setHasDataset(bool hasDataset);
    QLayout *makeSummary();
    void followCurrent();
    void showScore();
    void setUnfolded(bool isUnfolded);
    void checkLinksOfDataset();
    Term shownDataset() const;
    void showEvent(QShowEvent *event) final;

    Workspace &m_workspace;
    QAction *m_action;
    QToolButton *m_toggle;
    QLabel *m_notChecked;
    QWidget *m_details;
    QualityChart *m_chart;
    AdditionList *m_additions;
    QTimer m_delay;
};

} // namespace steward
