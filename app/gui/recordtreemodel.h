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

    /// Shows only the records whose title holds `text`, and those above them.
    void setFilter(const QString &text);
    bool isFiltered() const { return !m_filter.isEmpty(); }
    /// Of the whole file, whatever the filter.
    qsizetype recordCount() const { return m_whole.recordCount(); }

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

    const RecordTree &tree() const { return isFiltered() ? m_matching : m_whole; }
    QModelIndex indexOfItem(int item) const;
    const RecordTree::Item &itemAt(const QModelIndex &index) const;
    void rebuild();
    void onChanged(const Edit &edit);
    void applyFilter();
    bool passesFilter(const RecordTree::Item &item) const;
    QList<Term> partsOf(Term record) const;
    Counts countsOf(Term record) const;
    void forgetCounts();
    void refresh(Term record);
    QVariant problemsData(const Counts &counts, int role) const;

    EditSession *m_session = nullptr;
    RecordTree m_whole;
    RecordTree m_matching;
    QString m_filter;
    /// Only of the rows that a view has asked for since the findings changed.
    mutable QHash<Term, Counts> m_counts;
    /// Finding them means passing all that a record links to, which may be every dataset.
    mutable QHash<Term, QList<Term>> m_parts;
};

} // namespace steward
