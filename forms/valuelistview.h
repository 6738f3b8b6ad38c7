#pragma once

#include "forms/fieldview.h"

class QToolButton;

namespace steward {

class LongValueList;
class ValueEditor;

/// A field as a list of editors, one for each value. It shows all that is stored, also more than
/// the field allows, and offers to add a value only where there is room. Very many values
/// are listed instead, and get an editor when they are opened.
class ValueListView final : public FieldView
{
public:
    ValueListView(EditSession &session, const Anchor &anchor, const Field &field);

    void focusValue(Term value) final;
    NodeForm *formOf(Term value) final;

private:
    struct Row
    {
        QWidget *widget;
        ValueEditor *editor;
        QToolButton *removeButton;
        Term property;
        bool wasStored = false;
    };

    void showValues() final;
    void flagValues(const QList<Finding> &problems) final;

    void addDescribeButton();
    void showLongList(const QList<Triple> &values);
    void dropIdleRows();
    void openListed(const Triple &value);
    void removeListed(const QList<Triple> &values);
    Triple tripleOf(const Row &row) const;
    Row *rowOf(const ValueEditor *editor);
    ValueEditor *editorShowing(Term value);
    Row &addRow(const Triple &triple, qsizetype position);
    void dropRow(const ValueEditor *editor);
    Edit replacement(const Row &row, Term before, Term after) const;
    void addDrafts(Draft &draft) const;
    void onEdited(const ValueEditor *editor, Term before, Term after);
    void removeValue(const ValueEditor *editor);
    void updateButtons();
    bool showsEmptyRow() const;

    QList<Row> m_rows;
    QVBoxLayout *m_rowArea;
    QToolButton *m_addButton;
    QToolButton *m_describeButton = nullptr;
    LongValueList *m_longList = nullptr;
};

} // namespace steward
