#include "forms/editors/pickereditor.h"

#include "core/base/tr.h"

#include <QAction>
#include <QKeyEvent>
#include <QLineEdit>

namespace steward {

PickerEditor::PickerEditor(const Field &field)
    : LineEditor(field)
{
    connect(addLineAction(Glyph::Down, Tr::tr("Show the choices"), "browse"), &QAction::triggered,
            this, [this] {
                line()->setFocus();
                browse();
            });
}

void PickerEditor::browse()
{
    const QList<Suggestion> all = suggestionsFor({});
    const auto current = std::ranges::find(all, value(), &Suggestion::value);
    popup()->offer(all, current == all.end() ? -1 : current - all.begin());
}

// Tab and Save take the highlighted row, as Enter does.
Term PickerEditor::typedValue()
{
    const Term highlighted = m_popup ? m_popup->highlighted() : Term();
    // Left open, the list would swallow the first key that is meant for the next field.
    if (m_popup)
        m_popup->offer({}, -1);
    return highlighted ? highlighted : LineEditor::typedValue();
}

void PickerEditor::onTextEdited()
{
    // Half a name is no value yet, so this waits for a pick or for leaving the field.
    noteTyping(false);
    const QString text = line()->text().trimmed();
    const bool isAddress = text.contains(u"://");
    popup()->offer(isAddress ? QList<Suggestion>() : suggestionsFor(text), text.isEmpty() ? -1 : 0);
}

bool PickerEditor::eventFilter(QObject *watched, QEvent *event)
{
    const bool isDown =
        event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Down;
    const bool isClickOnEmpty =
        event->type() == QEvent::MouseButtonRelease && line()->text().isEmpty();
    if (isDown || isClickOnEmpty)
        browse();
    return isDown || LineEditor::eventFilter(watched, event);
}

SuggestionPopup *PickerEditor::popup()
{
    if (!m_popup) {
        m_popup = new SuggestionPopup(line());
        connect(m_popup, &SuggestionPopup::picked, this, [this](Term picked) { choose(picked); });
    }
    return m_popup;
}

PresetEditor::PresetEditor(const Field &field, QList<Term> presets)
    : PickerEditor(field)
    , m_presets(std::move(presets))
{}

QList<Suggestion> PresetEditor::suggestionsFor(const QString &) const
{
    QList<Suggestion> suggestions;
    for (const Term preset : m_presets)
        suggestions.append({preset, textOf(preset)});
    return suggestions;
}

} // namespace steward
