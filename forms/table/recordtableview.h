#pragma once

#include "forms/table/recordtablemodel.h"
#include "forms/table/tabseparated.h"

#include <QTableView>

namespace steward {

class CellEditor;

/// The grid: selecting, editing in place, copying and pasting.
class RecordTableView final : public QTableView
{
    Q_OBJECT

public:
    /// The cell editor is laid over `parent`.
    RecordTableView(EditSession &session, const RecordClass &recordClass, QWidget *parent);

    RecordTableModel &table() const { return *m_model; }
    /// Those with any selected cell, from top to bottom.
    QList<Term> selectedRecords() const;
    /// Whether the record has a row. A selection that holds it already stays as it is.
    bool selectRecord(Term record);

    void editCurrentCell();
    void closeCellEditor();
    void clearCells();
    // The Edit menu finds these by name.
    Q_SLOT void copy() const;
    Q_SLOT void paste();

signals:
    void selectedRecordsChanged();
    void openRequested(steward::Term record);
    void deleteRequested();
    void reported(const QString &text);
    void pasteRefused(const QString &cause);

private:
    struct PastedCell
    {
        int row;
        int column;
        QString text;
    };

    QList<int> selectedLines(Qt::Orientation orientation) const;
    QString textAt(const Records &records, int row, int column) const;
    QList<PastedCell> selectionFilledWith(const QString &text) const;
    Result<QList<PastedCell>> placed(const TextGrid &grid) const;
    void putInCells(const QList<PastedCell> &cells, const QString &stepText);
    void rememberSelection();
    void restoreSelection();
    void startTyping(QKeyEvent *event);

    bool event(QEvent *event) final;
    void keyPressEvent(QKeyEvent *event) final;
    void focusInEvent(QFocusEvent *event) final;
    void hideEvent(QHideEvent *event) final;

    EditSession &m_session;
    RecordTableModel *m_model;
    CellEditor *m_editor = nullptr;
    Term m_editedRecord;
    QList<Term> m_keptRecords;
    QList<int> m_keptColumns;
};

} // namespace steward
