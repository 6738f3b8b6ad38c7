#pragma once

#include "forms/anchor.h"

#include <QFrame>

class QScrollArea;

namespace steward {

class EditSession;
class FieldView;

/// A field as the form has it, laid over its cell. Its edits count at once, as in the form.
class CellEditor final : public QFrame
{
    Q_OBJECT

public:
    /// `cell` is in the coordinates of `parent`.
    CellEditor(EditSession &session, Term record, const Field &field, const QRect &cell,
               QWidget *parent);

signals:
    void finished();

private:
    void place();
    bool eventFilter(QObject *watched, QEvent *event) final;
    void keyPressEvent(QKeyEvent *event) final;
    bool focusNextPrevChild(bool next) final;

    const Anchor m_anchor;
    const QRect m_cell;
    QScrollArea *m_scroll;
    FieldView *m_view;
};

} // namespace steward
