#pragma once

#include "forms/editors/lineeditor.h"

class QPlainTextEdit;

namespace steward {

class LanguageBox;

/// A line of text with its language.
class TextEditor final : public LineEditor
{
public:
    /// `newTag` is the language for text that is typed into an empty editor.
    TextEditor(const Field &field, const QString &newTag);

private:
    void display(Term value) final;
    Reading read(const QString &text) const final;
    bool hasOtherChanges() const final;

    LanguageBox *m_language;
};

/// Text of several lines, with its language. It grows with its text, up to a point.
class LongTextEditor final : public ValueEditor
{
public:
    LongTextEditor(const Field &field, const QString &newTag);

    bool canShow(Term value) const final { return !value.isBlank(); }

private:
    void display(Term value) final;
    Term typedValue() final;
    QString text() const;
    void resizeEvent(QResizeEvent *event) final;
    void fitHeight();

    QPlainTextEdit *m_text;
    LanguageBox *m_language;
    Term m_displayed;
    QString m_displayedText;
    bool m_isDisplaying = false;
};

} // namespace steward
