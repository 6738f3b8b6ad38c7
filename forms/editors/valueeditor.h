#pragma once

#include "core/profile/field.h"

#include <QTimer>
#include <QWidget>

namespace steward {

/// Shows and edits one value of a field.
///
/// An editor holds the value itself, not just its text, and makes a new one only after the steward
/// has changed something. So looking at a value, or moving through it, can never alter it.
class ValueEditor : public QWidget
{
    Q_OBJECT

public:
    Term value() const { return m_value; }
    /// Shows a value from the document, dropping anything that is being typed.
    void setValue(Term value);
    /// Whether this editor could show `value` without distorting it.
    virtual bool canShow(Term value) const = 0;

    /// Reports what is still being typed.
    void commit();
    /// The value with what is still being typed. Asking changes nothing.
    Term draftValue() { return m_isTyping ? peekTypedValue() : m_value; }
    /// Edits that share this number are one run of typing, and undo as one.
    quint64 typingRun() const { return m_typingRun; }
    void setFlag(std::optional<Severity> severity);
    /// What a screen reader is told of, besides the field's obligation and help.
    void setSpokenProblems(const QStringList &problems);

signals:
    void typingStarted();
    void edited(steward::Term before, steward::Term after);

protected:
    explicit ValueEditor(const Field &field);

    const Field &field() const { return m_field; }
    bool isFlagged() const { return m_flag.has_value(); }
    bool hasError() const { return m_flag == Severity::Error; }

    virtual void display(Term value) = 0;
    /// The value of what is in the widgets now.
    virtual Term typedValue() = 0;
    /// The same, for an editor in which typedValue() also ends the typing.
    virtual Term peekTypedValue() { return typedValue(); }

    /// Names the widget that takes the typing; leaving it commits.
    void setInput(QWidget *input);
    /// With `live`, the text is committed after a short pause; otherwise on leaving it.
    void noteTyping(bool live = true);
    /// Takes a value that was picked rather than typed.
    void choose(Term value);

    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void report(Term value);
    void startNewRun();

    const Field &m_field;
    Term m_value;
    QWidget *m_input = nullptr;
    QTimer m_pause;
    bool m_isTyping = false;
    bool m_wasEdited = false;
    quint64 m_typingRun = 0;
    std::optional<Severity> m_flag;
};

} // namespace steward
