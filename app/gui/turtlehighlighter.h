#pragma once

#include <QSyntaxHighlighter>

namespace steward {

/// Colours Turtle by the tokens of the same lexer that finds places in it.
class TurtleHighlighter final : public QSyntaxHighlighter
{
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

private:
    void highlightBlock(const QString &text) final;
};

} // namespace steward
