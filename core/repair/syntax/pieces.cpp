#include "core/repair/syntax/pieces.h"

#include <QByteArrayView>

namespace steward::syntax {

using enum Token::Kind;

Pieces::Pieces(std::string_view text, std::vector<Piece> pieces)
    : m_text(text)
    , m_pieces(std::move(pieces))
    , m_partners(m_pieces.size(), none)
{
    pairBrackets();
}

const Piece &Pieces::operator[](size_t index) const
{
    return m_pieces[std::min(index, m_pieces.size() - 1)];
}

std::string_view Pieces::textOf(size_t index) const
{
    const Piece &piece = (*this)[index];
    return m_text.substr(piece.begin, piece.end - piece.begin);
}

bool Pieces::isName(size_t index) const
{
    return is(index, Iri) || is(index, PrefixedName);
}

bool Pieces::isTypeKeyword(size_t index) const
{
    return is(index, Word) && textOf(index) == "a";
}

bool Pieces::isPredicate(size_t index) const
{
    return isName(index) || isTypeKeyword(index);
}

bool Pieces::isLiteral(size_t index) const
{
    return is(index, String) || is(index, Number) || isKeyword(index, "true")
           || isKeyword(index, "false");
}

bool Pieces::isValue(size_t index) const
{
    return isName(index) || isLiteral(index) || is(index, BlankLabel) || is(index, OpenBracket)
           || is(index, OpenParenthesis);
}

bool Pieces::isMark(size_t index) const
{
    return is(index, Dot) || is(index, Semicolon) || is(index, Comma);
}

bool Pieces::isDirective(size_t index) const
{
    return isPrefixDirective(index) || isKeyword(index, "@base") || isKeyword(index, "base");
}

bool Pieces::isPrefixDirective(size_t index) const
{
    return isKeyword(index, "@prefix") || isKeyword(index, "prefix");
}

Pieces::Run Pieces::runAt(size_t index) const
{
    Run run;
    bool onFirstLine = true;
    while (run.length < 4 && (isValue(index) || isTypeKeyword(index) || is(index, Stray))) {
        onFirstLine = onFirstLine && (run.length == 0 || !(*this)[index].startsLine);
        run.onFirstLine += onFirstLine ? 1 : 0;
        ++run.length;
        if (is(index, OpenBracket) || is(index, OpenParenthesis))
            break;
        index += is(index + 1, Carets) ? 3 : 1;
    }
    return run;
}

bool Pieces::isKeyword(size_t index, const char *word) const
{
    return (is(index, Word) || is(index, AtWord))
           && QByteArrayView(textOf(index)).compare(word, Qt::CaseInsensitive) == 0;
}

bool Pieces::startsRecord(size_t index) const
{
    if (index > 0 && is(index - 1, Dot))
        return is(index, OpenBracket) || isDirective(index) || runAt(index).length >= 3;
    return (*this)[index].startsLine && isName(index) && isTypeKeyword(index + 1)
           && (*this)[index].indent == 0;
}

void Pieces::pairBrackets()
{
    std::vector<size_t> open;
    for (size_t index = 0; index < m_pieces.size(); ++index) {
        if (!open.empty() && startsRecord(index))
            open.clear();
        if (is(index, OpenBracket)) {
            open.push_back(index);
        } else if (is(index, CloseBracket) && !open.empty()) {
            m_partners[index] = open.back();
            m_partners[open.back()] = index;
            open.pop_back();
        }
    }
}

QString causeAt(const Pieces &pieces, size_t index, Expected expected)
{
    const Token token{.kind = pieces.is(index, End) ? End : Word};
    return describeUnexpected(expected, token, pieces.textOf(index));
}

} // namespace steward::syntax
