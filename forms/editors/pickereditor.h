#pragma once

#include "forms/editors/lineeditor.h"
#include "forms/editors/suggestionpopup.h"

namespace steward {

/// A line that searches as you type. What is typed and not picked is read as any text is, so an
/// address can be pasted, and nothing is refused.
class PickerEditor : public LineEditor
{
protected:
    /// More would only be scrolled past; typing narrows the list.
    static constexpr qsizetype mostSuggestions = 300;

    explicit PickerEditor(const Field &field);

    /// Best first. Empty text asks for all.
    virtual QList<Suggestion> suggestionsFor(const QString &text) const = 0;
    /// Shows all that there is to choose from.
    virtual void browse();

    Term typedValue() override;
    Term peekTypedValue() override { return LineEditor::typedValue(); }
    void onTextEdited() override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    SuggestionPopup *popup();

    SuggestionPopup *m_popup = nullptr;
};

/// A picker over a few fixed values, for yes or no and for lengths of time.
class PresetEditor final : public PickerEditor
{
public:
    PresetEditor(const Field &field, QList<Term> presets);

private:
    QList<Suggestion> suggestionsFor(const QString &text) const final;
    void onTextEdited() final { noteTyping(); }

    QList<Term> m_presets;
};

} // namespace steward
