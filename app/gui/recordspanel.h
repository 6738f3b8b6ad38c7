#pragma once

#include "app/gui/recordtreemodel.h"

#include <QSortFilterProxyModel>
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
    void restoreView();
    void selectCurrent();
    Term recordAt(const QModelIndex &shown) const;

    Workspace &m_workspace;
    RecordTreeModel m_model;
    QSortFilterProxyModel m_filtered;
    QLineEdit *m_filter;
    QTreeView *m_tree;
    QSet<Term> m_collapsed;
    bool m_isSyncing = false;
};

} // namespace steward
