#include "forms/editors/valueeditor.h"

#include "forms/editors/spokenstate.h"
#include "forms/widgets/look.h"
#include "forms/widgets/parts.h"

#include <QFocusEvent>

namespace steward {
namespace {

constexpr std::chrono::milliseconds typingPause(300);

} // namespace

ValueEditor::ValueEditor(const Field &field)
    : m_field(field)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(typingPause);
    connect(&m_pause, &QTimer::timeout, this, &ValueEditor::commit);
}

void ValueEditor::setValue(Term value)
{
    m_pause.stop();
    m_isTyping = false;
    m_value = value;
    startNewRun();
    display(value);
}

void ValueEditor::commit()
{
    m_pause.stop();
    if (std::exchange(m_isTyping, false))
        report(typedValue());
}

void ValueEditor::setFlag(std::optional<Severity> severity)
{
    if (std::exchange(m_flag, severity) == severity || !m_input)
        return;
    m_input->setProperty("flag", !severity                     ? ""
                                 : severity == Severity::Error ? "error"
                                                               : "warning");
    setTint(m_input, QPalette::Base, severity == Severity::Error ? Tone::Error : Tone::Warning,
            severity ? 0.1F : 0);
}

void ValueEditor::setSpokenProblems(const QStringList &problems)
{
    describeField(m_input ? m_input : this, m_field, problems);
}

void ValueEditor::setInput(QWidget *input)
{
    m_input = input;
    input->setObjectName("input");
    input->setAccessibleName(m_field.label);
    describeField(input, m_field);
    input->installEventFilter(this);
    setFocusProxy(input);
}

void ValueEditor::noteTyping(bool live)
{
    m_isTyping = true;
    m_wasEdited = true;
    if (live)
        m_pause.start();
    emit typingStarted();
}

void ValueEditor::choose(Term value)
{
    const Term before = m_value;
    setValue(value);
    if (before != value)
        emit edited(before, value);
    startNewRun();
}

bool ValueEditor::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent *>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason) {
            commit();
            // Show how the text was read: "15-3-2024" becomes the date that is stored.
            if (m_wasEdited)
                setValue(m_value);
        }
    }
    return offersUndoKey(event) || QWidget::eventFilter(watched, event);
}

void ValueEditor::report(Term value)
{
    if (const Term before = std::exchange(m_value, value); before != value)
        emit edited(before, value);
}

void ValueEditor::startNewRun()
{
    static quint64 lastRun = 0;
    m_typingRun = ++lastRun;
    m_wasEdited = false;
}

} // namespace steward
