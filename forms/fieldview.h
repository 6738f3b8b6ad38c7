#pragma once

#include "forms/anchor.h"
#include "forms/editsession.h"

#include <QWidget>

class QHBoxLayout;
class QVBoxLayout;

namespace steward {

class GlyphLabel;
class MessageList;
class NodeForm;

/// One field of one node: its label, its values, its messages and its help.
class FieldView : public QWidget
{
    Q_OBJECT

public:
    /// The view that suits the field. It keeps a copy of the field, and refers to the anchor.
    static FieldView *create(EditSession &session, const Anchor &anchor, const Field &field);

    const Field &field() const { return m_field; }
    bool isFilled() const;
    bool hasProblems() const;
    /// Whether a search for `text` finds this field.
    bool matches(const QString &text) const;
    QStringList messages() const;

    /// Puts the cursor in `value`, or else in the first value.
    virtual void focusValue(Term value = {}) = 0;
    /// The form in which `value` is edited in place, or null.
    virtual NodeForm *formOf(Term value);

protected:
    FieldView(EditSession &session, const Anchor &anchor, Field field);

    EditSession &session() const { return m_session; }
    const Anchor &anchor() const { return m_anchor; }
    QVBoxLayout *valueArea() const { return m_valueArea; }
    /// The line under the values, for a button beside the help.
    QHBoxLayout *footer() const { return m_footer; }
    QList<Triple> stored() const;
    void submit(const Edit &edit, const QString &text, quint64 typingRun = 0);
    /// The first few, in words, each with its severity.
    QStringList spoken(const QList<Finding> &problems) const;

    /// Brings the editors in line with the document.
    virtual void showValues() = 0;
    virtual void flagValues(const QList<Finding> &problems) = 0;

private:
    QWidget *makeHeading();
    void paintEvent(QPaintEvent *event) final;
    void onChanged(const Edit &edit);
    void showProblems();

    EditSession &m_session;
    const Anchor &m_anchor;
    const Field m_field;
    QVBoxLayout *m_valueArea;
    QHBoxLayout *m_footer;
    MessageList *m_messages;
    GlyphLabel *m_state = nullptr;
};

} // namespace steward
