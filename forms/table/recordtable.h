#pragma once

#include "forms/table/recordtableview.h"

class QLabel;

namespace steward {

class TableFilterBar;

/// The records of one class as a table, with its filters and the commands on selected rows.
/// While it is hidden, it only notes which nodes are edited.
class RecordTable final : public QWidget
{
    Q_OBJECT

public:
    /// `columns` are properties; without a list, the mandatory fields show. `classChooser` is put
    /// at the start of the first line. A `computed` column shows unless the list leaves it out.
    RecordTable(EditSession &session, const RecordClass &recordClass,
                const std::optional<QList<Term>> &columns, QWidget *classChooser,
                std::optional<ComputedColumn> computed = {});

    RecordTableView &view() const { return *m_view; }
    QList<Term> selectedRecords() const { return m_view->selectedRecords(); }
    void focusFilter();

signals:
    void columnsChosen(const QList<steward::Term> &columns);

private:
    QWidget *makeColumnsButton();
    void addCommands();
    void showColumns(const std::optional<QList<Term>> &columns);
    void showColumn(Term column, bool isShown);
    void changeFieldOfSelection();
    void report(const QString &text);
    void catchUp();
    void showCounts();
    void showEvent(QShowEvent *event) final;

    EditSession &m_session;
    const std::optional<ComputedColumn> m_computed;
    RecordTableView *m_view;
    TableFilterBar *m_filters;
    QLabel *m_counts;
    QLabel *m_report;
    QAction *m_changeField = nullptr;
    QAction *m_delete = nullptr;
};

} // namespace steward
