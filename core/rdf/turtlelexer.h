#pragma once

#include <QString>

#include <string_view>

namespace steward {

struct Token
{
    enum class Kind : quint8 {
        End,
        Comment,
        Iri,
        PrefixedName,
        BlankLabel,
        String,
        Number,
        Word,   ///< `a`, `true`, `PREFIX`, or a mistake
        AtWord, ///< `@prefix`, `@base`, or a language tag
        Carets,
        Dot,
        Semicolon,
        Comma,
        OpenBracket,
        CloseBracket,
        OpenParenthesis,
        CloseParenthesis,
        Stray, ///< a character that starts no token
    };
    enum class Fault : quint8 { None, Unclosed, ForbiddenCharacter, BadEscape };

    Kind kind = Kind::End;
    Fault fault = Fault::None;
    quint32 begin = 0;
    quint32 end = 0;
    quint32 faultOffset = 0;
};

/// Cuts Turtle into tokens, to find places in it. It never decides what a file means.
class TurtleLexer
{
public:
    explicit TurtleLexer(std::string_view text, quint32 offset = 0);

    Token next();
    std::string_view textOf(const Token &token) const;

private:
    char peek(quint32 ahead = 0) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }
    template <typename Predicate>
    void skipWhile(Predicate isSkipped);
    bool atEnd() const { return m_at >= m_text.size(); }
    bool atNameCharacter() const;
    Token::Kind scan();
    void scanIri();
    void scanString();
    void scanEscape(bool inString);
    void scanNumber();
    Token::Kind scanName();
    void noteFault(Token::Fault fault, quint32 offset);

    std::string_view m_text;
    quint32 m_at;
    Token m_token;
};

} // namespace steward
