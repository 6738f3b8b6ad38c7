#pragma once

#include "core/document/recordtree.h"
#include "forms/editsession.h"

#include <QAbstractItemModel>

namespace steward {

/// The record tree for a view: a title, and beside it the number of problems.
class RecordTreeModel final : public QAbstractItemModel
{
public:
    enum Column { TitleColumn, ProblemsColumn, ColumnCount };
    static constexpr int kindRole = Qt::UserRole;

    /// Null for no document.
    void setSession(EditSession *session);

    Term recordAt(const QModelIndex &index) const;
    QModelIndex indexOf(Term record) const;

    QModelIndex index(int row, int column, const QModelIndex &parent) const final;
    QModelIndex parent(const QModelIndex &child) const final;
    int rowCount(const QModelIndex &parent) const final;
    int columnCount(const QModelIndex &) const final { return ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const final;
    Qt::ItemFlags flags(const QModelIndex &index) const final;

private:
    struct Counts
    {
        int errors = 0;
        int toDo = 0;
        int warnings = 0;

        friend bool operator==(const Counts &, const Counts &) = default;
    };

    const RecordTree::Item &itemAt(const QModelIndex &index) const;
    void rebuild();
    void onChanged(const Edit &edit);
    void countProblems();
    void refresh(Term record);
    QVariant problemsData(const Counts &counts, int role) const;

    EditSession *m_session = nullptr;
    RecordTree m_tree;
    QHash<Term, Counts> m_counts;
};

} // namespace steward
