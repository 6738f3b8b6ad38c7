#pragma once

#include "forms/widgets/look.h"

#include <QPlainTextEdit>

namespace steward {

class LineEnds;
class TurtleHighlighter;

/// A text editor for Turtle, with line numbers and marks in its margin.
class SourceEdit final : public QPlainTextEdit
{
public:
    struct Mark
    {
        Glyph glyph = Glyph::Hint;
        QStringList messages;
    };

    SourceEdit();

    /// By line, counted from 1.
    void setMarks(const QHash<int, Mark> &marks);
    Mark markAt(int line) const { return m_marks.value(line); }

    /// Shows `text`, staying at the same place in it.
    void setText(const QByteArray &text);
    /// What was not typed over is byte for byte as it was set.
    QByteArray text() const;
    int currentLine() const { return textCursor().blockNumber() + 1; }
    void goTo(int line, int column = 1);

private:
    bool event(QEvent *event) final;
    bool eventFilter(QObject *watched, QEvent *event) final;
    void keyPressEvent(QKeyEvent *event) final;
    void resizeEvent(QResizeEvent *event) final;
    void changeEvent(QEvent *event) final;
    void tintCurrentLine();
    void fitMargin();
    void paintMargin();

    LineEnds *m_lineEnds;
    QWidget *m_margin;
    TurtleHighlighter *m_highlighter;
    QHash<int, Mark> m_marks;
};

} // namespace steward
