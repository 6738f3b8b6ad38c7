#pragma once

#include "forms/table/recordtablemodel.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLineEdit;
class QToolButton;

namespace steward {

/// Narrows a table down by text, by the value of a field and by problem.
class TableFilterBar final : public QWidget
{
public:
    explicit TableFilterBar(RecordTableModel &model);

private:
    void fillProblemChoices();
    void chooseValueOf(const Field &field);
    void setValue(const Field *field, const QString &value);
    void apply();

    RecordTableModel &m_model;
    QLineEdit *m_text;
    QToolButton *m_value;
    QToolButton *m_anyValue;
    QComboBox *m_problems;
    QTimer m_pause;
    RowFilter m_filter;
};

} // namespace steward
