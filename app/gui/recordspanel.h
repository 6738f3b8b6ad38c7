#pragma once

#include "app/gui/recordtreemodel.h"

#include <QTimer>
#include <QWidget>

class QLineEdit;
class QTreeView;

namespace steward {

class RecordCommands;
class Workspace;

/// The tree of records, with its filter and its buttons.
class RecordsPanel final : public QWidget
{
public:
    RecordsPanel(Workspace &workspace, const RecordCommands &commands);

private:
    void setUpTree(const RecordCommands &commands);
    void applyFilter();
    void restoreView();
    void selectCurrent();

    Workspace &m_workspace;
    RecordTreeModel m_model;
    QTimer m_filterPause;
    QLineEdit *m_filter;
    QTreeView *m_tree;
    /// The records that the steward has folded or unfolded.
    QHash<Term, bool> m_isExpanded;
    bool m_isSyncing = false;
};

} // namespace steward
