#pragma once

#include "forms/editsession.h"
#include "forms/table/computedcolumn.h"
#include "forms/table/tablerows.h"

#include <QAbstractTableModel>

namespace steward {

/// A row for each record of a class: its name, any computed column, and the chosen fields. Cells
/// are worked out when they are asked for. An edited row stays where it is until the next sorting
/// or filtering.
class RecordTableModel final : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int nameColumn = 0;

    RecordTableModel(const EditSession &session, const RecordClass &recordClass, QObject *parent);

    const RecordClass &recordClass() const { return m_class; }
    TableRows &rows() { return m_rows; }
    const QList<const Field *> &fields() const { return m_fields; }
    void setFields(const QList<const Field *> &fields,
                   const std::optional<ComputedColumn> &computed = {});
    /// The properties of the fields, and the id of a computed column.
    QList<Term> columns() const;
    const RowFilter &filter() const { return m_filter; }
    void setFilter(const RowFilter &filter);
    /// Shows the edits that rows() was told of.
    void catchUp();

    Term recordAt(int row) const { return m_shown.value(row); }
    int rowOf(Term record) const { return int(m_shown.indexOf(record)); }
    /// Null for the name and for a computed column.
    const Field *columnField(int column) const
    {
        return m_fields.value(column - firstFieldColumn());
    }
    /// The same, as the row's own class has it, which may be a subclass.
    const Field *fieldAt(int row, int column) const;
    int firstFieldColumn() const { return m_computed ? 2 : 1; }
    /// Null for any other column.
    const ComputedColumn *computedAt(int column) const;

    int rowCount(const QModelIndex &parent = {}) const final;
    int columnCount(const QModelIndex &parent = {}) const final;
    QVariant data(const QModelIndex &index, int role) const final;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const final;
    void sort(int column, Qt::SortOrder order) final;

signals:
    void sortingCancelled();

private:
    void arrange();
    QVariant problemData(const QModelIndex &index, int role) const;

    const EditSession &m_session;
    const RecordClass &m_class;
    TableRows m_rows;
    QList<const Field *> m_fields;
    std::optional<ComputedColumn> m_computed;
    RowFilter m_filter;
    QList<Term> m_shown;
};

} // namespace steward
