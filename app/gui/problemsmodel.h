#pragma once

#include "app/gui/workspace.h"
#include "core/bulk/problemgroups.h"

#include <QAbstractListModel>

namespace steward {

/// "2 errors, 3 fields to fill in", without what there is none of.
QString problemSummary(int errors, int toDo, int warnings);

/// The problems of the open document, the most severe first. The same problem in several places is
/// one heading, with those places beneath it while it is expanded.
class ProblemsModel final : public QAbstractListModel
{
public:
    /// Only a heading has an ExpandedRole.
    enum Role { FieldRole = Qt::UserRole, RecordRole, ExpandedRole, InGroupRole };

    explicit ProblemsModel(Workspace &workspace);

    /// Hints are for the record that is shown: a catalogue would have tens of thousands.
    void setShowsHints(bool shows);
    Finding problemAt(const QModelIndex &index) const;
    /// False for a heading, and for the row that shows more of a group.
    bool isProblem(const QModelIndex &index) const;
    ProblemKey keyAt(const QModelIndex &index) const;
    QList<Finding> problemsLike(const ProblemKey &key) const;
    /// Expands or collapses a heading, or shows more of its group.
    void toggle(const QModelIndex &index);
    /// The problem after `current`, for which a group is expanded if need be.
    QModelIndex openNext(const QModelIndex &current);
    bool hasErrors() const;
    QString summary() const;

    int rowCount(const QModelIndex &parent) const final;
    QVariant data(const QModelIndex &index, int role) const final;

private:
    struct Row
    {
        enum Kind { Single, Heading, Member, More };

        Kind kind = Single;
        ProblemKey key;
        Finding problem;
        qsizetype count = 0;
    };

    QVariant problemData(const Row &row, int role) const;
    QVariant headingData(const Row &row, int role) const;
    void clear();
    void refresh();
    void showGroups();
    void replace(const QList<Row> &rows);

    Workspace &m_workspace;
    ProblemGroups m_groups;
    QHash<ProblemKey, qsizetype> m_shown; ///< How many members each expanded group shows.
    QList<Row> m_rows;
    bool m_showsHints = false;
};

} // namespace steward
