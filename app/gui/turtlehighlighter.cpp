#include "app/gui/turtlehighlighter.h"

#include "core/rdf/turtlelexer.h"
#include "forms/widgets/look.h"

namespace steward {
namespace {

Tone toneOfToken(const Token &token)
{
    switch (token.kind) {
    case Token::Kind::Comment:
        return Tone::Muted;
    case Token::Kind::String:
    case Token::Kind::Number:
        return Tone::Good;
    case Token::Kind::Iri:
        return Tone::Accent;
    case Token::Kind::AtWord:
    case Token::Kind::Word:
        return Tone::Warning;
    case Token::Kind::Stray:
        return Tone::Error;
    default:
        return Tone::Plain;
    }
}

} // namespace

// A block's state is the quote of a long string that is still open at its end, or 0.
void TurtleHighlighter::highlightBlock(const QString &text)
{
    const QByteArray opening(previousBlockState() > 0 ? 3 : 0, char(previousBlockState()));
    // One byte for each character, so that the lexer's offsets are positions in the line.
    const QByteArray line = opening + text.toLatin1().replace('?', 'x');
    TurtleLexer lexer(std::string_view(line.constData(), line.size()));
    setCurrentBlockState(0);
    for (Token token = lexer.next(); token.kind != Token::Kind::End; token = lexer.next()) {
        const int begin = std::max(int(token.begin - opening.size()), 0);
        setFormat(begin, int(token.end - opening.size()) - begin, colourOf(toneOfToken(token)));
        const std::string_view spelling = lexer.textOf(token);
        if (token.fault == Token::Fault::Unclosed
            && (spelling.starts_with(std::string(3, '"')) || spelling.starts_with("'''")))
            setCurrentBlockState(spelling.front());
    }
}

} // namespace steward
