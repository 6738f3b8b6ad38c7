#pragma once

#include "core/profile/reading.h"
#include "forms/editors/valueeditor.h"
#include "forms/widgets/look.h"

class QHBoxLayout;
class QLineEdit;

namespace steward {

/// One line of text, read by readTypedText.
/// By itself it edits addresses and numbers; other editors add to it.
class LineEditor : public ValueEditor
{
public:
    explicit LineEditor(const Field &field);

    bool canShow(Term value) const override;

protected:
    QLineEdit *line() const { return m_line; }
    /// For widgets to the right of the line.
    QHBoxLayout *row() const { return m_row; }
    QAction *addLineAction(Glyph glyph, const QString &purpose, const QString &objectName);

    void display(Term value) override;
    Term typedValue() override;

    virtual QString textOf(Term value) const;
    virtual Reading read(const QString &text) const;
    virtual void onTextEdited();
    /// Whether anything besides the text differs from what was displayed.
    virtual bool hasOtherChanges() const { return false; }
    Term displayedValue() const { return m_displayed; }

private:
    QLineEdit *m_line;
    QHBoxLayout *m_row;
    QAction *m_openAction = nullptr;
    Term m_displayed;
    QString m_displayedText;
    std::optional<bool> m_wasFlagged;
};

/// "For example: …", as a placeholder.
QString examplePlaceholder(const Field &field);

} // namespace steward
