#pragma once

#include "app/gui/workspace.h"

#include <QAbstractListModel>

namespace steward {

/// "2 errors, 3 fields to fill in", without what there is none of.
QString problemSummary(int errors, int toDo, int warnings);

/// The problems of the open document, the most severe first.
class ProblemsModel final : public QAbstractListModel
{
public:
    enum Role { FieldRole = Qt::UserRole, RecordRole };

    explicit ProblemsModel(Workspace &workspace);

    /// Hints are for the record that is shown: a catalogue would have tens of thousands.
    void setShowsHints(bool shows);
    Finding problemAt(const QModelIndex &index) const { return m_problems.value(index.row()); }
    QString summary() const;

    int rowCount(const QModelIndex &parent) const final;
    QVariant data(const QModelIndex &index, int role) const final;

private:
    void refresh();
    void replace(const QList<Finding> &problems);

    Workspace &m_workspace;
    QList<Finding> m_problems;
    bool m_showsHints = false;
};

} // namespace steward
