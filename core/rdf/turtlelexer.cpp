#include "core/rdf/turtlelexer.h"

#include "core/rdf/iri.h"

#include <algorithm>
#include <charconv>

namespace steward {
namespace {

bool isDigit(char byte)
{
    return byte >= '0' && byte <= '9';
}

bool isLetterOrDigit(char byte)
{
    return uchar((byte | 0x20) - 'a') < 26 || isDigit(byte);
}

bool isLineEnd(char byte)
{
    return byte == '\n' || byte == '\r';
}

} // namespace

TurtleLexer::TurtleLexer(std::string_view text, quint32 offset)
    : m_text(text)
    , m_at(std::min(offset, quint32(text.size())))
{}

/// Nearly all bytes pass through here, so it keeps the position out of memory.
template <typename Predicate>
void TurtleLexer::skipWhile(Predicate isSkipped)
{
    m_at =
        quint32(std::find_if_not(m_text.begin() + m_at, m_text.end(), isSkipped) - m_text.begin());
}

Token TurtleLexer::next()
{
    skipWhile([](char byte) { return byte == ' ' || byte == '\t' || isLineEnd(byte); });
    m_token = {.begin = m_at};
    m_token.kind = atEnd() ? Token::Kind::End : scan();
    m_token.end = m_at;
    return m_token;
}

std::string_view TurtleLexer::textOf(const Token &token) const
{
    return m_text.substr(token.begin, token.end - token.begin);
}

bool TurtleLexer::atNameCharacter() const
{
    const uchar byte = peek();
    if (byte < 0x80)
        return isLetterOrDigit(char(byte)) || byte == '_' || byte == '-' || byte == '%';
    // Word processors bring these in: a no-break space, curly quotes, dashes.
    const uchar second = peek(1);
    const uchar third = peek(2);
    if (byte == 0xC2)
        return second == 0xB7;
    if (byte == 0xE2 && second == 0x80)
        return third == 0x8C || third == 0x8D || third == 0xBF;
    return true;
}

Token::Kind TurtleLexer::scan()
{
    using enum Token::Kind;
    const char first = peek();
    const quint32 afterSign = first == '+' || first == '-' ? 1 : 0;
    if (isDigit(peek(afterSign)) || (peek(afterSign) == '.' && isDigit(peek(afterSign + 1)))) {
        scanNumber();
        return Number;
    }
    if (first == ':' || atNameCharacter())
        return scanName();

    ++m_at;
    switch (first) {
    case '#':
        while (!atEnd() && !isLineEnd(peek()))
            ++m_at;
        return Comment;
    case '<':
        scanIri();
        return Iri;
    case '"':
    case '\'':
        scanString();
        return String;
    case '@':
        while (isLetterOrDigit(peek()) || peek() == '-')
            ++m_at;
        return AtWord;
    case '^':
        if (peek() != '^')
            return Stray;
        ++m_at;
        return Carets;
    case '.':
        return Dot;
    case ';':
        return Semicolon;
    case ',':
        return Comma;
    case '[':
        return OpenBracket;
    case ']':
        return CloseBracket;
    case '(':
        return OpenParenthesis;
    case ')':
        return CloseParenthesis;
    default:
        while ((uchar(peek()) & 0xC0) == 0x80)
            ++m_at;
        return Stray;
    }
}

void TurtleLexer::scanIri()
{
    for (;;) {
        skipWhile([](char byte) { return !isForbiddenInIri(byte); });
        if (atEnd() || isLineEnd(peek()))
            break;
        const char byte = m_text[m_at++];
        if (byte == '>')
            return;
        if (byte == '\\')
            scanEscape(false);
        else
            noteFault(Token::Fault::ForbiddenCharacter, m_at - 1);
    }
    m_token.fault = Token::Fault::Unclosed;
    m_token.faultOffset = m_token.begin;
}

void TurtleLexer::scanString()
{
    const char quote = m_text[m_token.begin];
    const bool isLong = peek() == quote && peek(1) == quote;
    m_at += isLong ? 2 : 0;
    for (;;) {
        skipWhile([quote](uchar byte) {
            return byte > '\'' ? byte != '\\' : char(byte) != quote && !isLineEnd(char(byte));
        });
        if (atEnd() || (!isLong && isLineEnd(peek())))
            break;
        const char byte = m_text[m_at++];
        if (byte == '\\') {
            scanEscape(true);
        } else if (byte == quote && (!isLong || (peek() == quote && peek(1) == quote))) {
            m_at += isLong ? 2 : 0;
            return;
        }
    }
    m_token.fault = Token::Fault::Unclosed;
    m_token.faultOffset = m_token.begin;
}

void TurtleLexer::scanEscape(bool inString)
{
    const char letter = peek();
    if (inString && std::string_view("tbnrf\"'\\").find(letter) != std::string_view::npos) {
        ++m_at;
        return;
    }
    if (letter == 'u' || letter == 'U') {
        const size_t length = letter == 'u' ? 4 : 8;
        const std::string_view digits = m_text.substr(m_at + 1, length);
        quint32 code = 0;
        const char *end =
            std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
        // Serd would accept half of a surrogate pair, which is no character.
        const bool isCharacter = code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code);
        const bool isAllowed = inString || code >= 0x80 || !isForbiddenInIri(char(code));
        if (end == digits.data() + length && isCharacter && isAllowed)
            return;
    }
    noteFault(Token::Fault::BadEscape, m_at - 1);
}

void TurtleLexer::scanNumber()
{
    const auto skipDigits = [this] {
        while (isDigit(peek()))
            ++m_at;
    };
    const auto exponentLength = [this](quint32 ahead) -> quint32 {
        const quint32 length = peek(ahead + 1) == '+' || peek(ahead + 1) == '-' ? 2 : 1;
        const bool isExponent = peek(ahead) == 'e' || peek(ahead) == 'E';
        return isExponent && isDigit(peek(ahead + length)) ? length : 0;
    };
    m_at += peek() == '+' || peek() == '-' ? 1 : 0;
    skipDigits();
    if (peek() == '.' && (isDigit(peek(1)) || exponentLength(1) > 0)) {
        ++m_at;
        skipDigits();
    }
    if (const quint32 length = exponentLength(0)) {
        m_at += length;
        skipDigits();
    }
}

Token::Kind TurtleLexer::scanName()
{
    const bool isBlank = peek() == '_' && peek(1) == ':';
    m_at += isBlank ? 2 : 0;
    bool hasColon = false;
    quint32 end = m_at; // A final dot ends the statement; it is not part of the name.
    for (;;) {
        if (isLetterOrDigit(peek())) {
            skipWhile([](char byte) { return isLetterOrDigit(byte); });
            end = m_at;
        }
        if (peek() == '.') {
            ++m_at;
            continue;
        }
        if (peek() == ':' && !isBlank)
            hasColon = true;
        else if (peek() == '\\' && hasColon && uchar(peek(1)) > ' ' && uchar(peek(1)) < 0x80)
            ++m_at;
        else if (!atNameCharacter())
            break;
        end = ++m_at;
    }
    m_at = end;
    if (isBlank)
        return Token::Kind::BlankLabel;
    return hasColon ? Token::Kind::PrefixedName : Token::Kind::Word;
}

void TurtleLexer::noteFault(Token::Fault fault, quint32 offset)
{
    if (m_token.fault == Token::Fault::None) {
        m_token.fault = fault;
        m_token.faultOffset = offset;
    }
}

} // namespace steward
