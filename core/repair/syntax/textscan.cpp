#include "core/repair/syntax/textscan.h"

#include "core/rdf/turtlelexer.h"

#include <algorithm>

namespace steward::syntax {

char byteAt(std::string_view text, size_t at)
{
    return at < text.size() ? text[at] : '\0';
}

bool isOneOf(char byte, std::string_view bytes)
{
    return bytes.find(byte) != std::string_view::npos;
}

bool isAlphanumeric(char byte)
{
    return uchar(byte) < 0x80 && QChar::isLetterOrNumber(uchar(byte));
}

bool isGap(char byte)
{
    return uchar(byte) <= ' ';
}

bool hasAt(std::string_view text, size_t at, std::string_view wanted)
{
    return at <= text.size() && text.substr(at).starts_with(wanted);
}

size_t skipBlanks(std::string_view text, size_t at)
{
    return std::min(text.find_first_not_of(" \t", at), text.size());
}

size_t trimmedEnd(std::string_view text, size_t begin, size_t end, std::string_view bytes)
{
    while (end > begin && isOneOf(text[end - 1], bytes))
        --end;
    return end;
}

bool endsLine(std::string_view text, size_t at)
{
    return at >= text.size() || text[at] == '\n' || text[at] == '\r';
}

size_t lineEnd(std::string_view text, size_t at)
{
    while (!endsLine(text, at))
        ++at;
    return std::min(at, text.size());
}

size_t nextLine(std::string_view text, size_t at)
{
    const size_t end = lineEnd(text, at);
    return std::min(end + (hasAt(text, end, "\r\n") ? 2 : 1), text.size());
}

std::string_view lineBreakOf(std::string_view text)
{
    const size_t end = lineEnd(text, 0);
    return end == text.size() ? "\n" : text.substr(end, nextLine(text, end) - end);
}

bool canFollowText(std::string_view text, size_t at)
{
    at = skipBlanks(text, at);
    if (endsLine(text, at) || hasAt(text, at, "^^") || hasAt(text, at, "# "))
        return true;
    const char next = byteAt(text, at + 1);
    if (text[at] == '@')
        return isAlphanumeric(next);
    return isOneOf(text[at], ";,.])") && (isGap(next) || isOneOf(next, ";,.])#\""));
}

bool readsAsTurtle(std::string_view text, size_t at)
{
    using enum Token::Kind;
    TurtleLexer lexer(text.substr(0, at + farthestLook), quint32(std::min(at, text.size())));
    Token first = lexer.next();
    while (first.kind == Comment)
        first = lexer.next();
    const std::string_view word = lexer.textOf(first);
    switch (first.kind) {
    case End:
    case Dot:
    case Semicolon:
    case Comma:
    case CloseBracket:
        return true;
    case Iri:
    case PrefixedName:
    case BlankLabel:
        // Prose has "Note: this", "<p>" and "https://".
        return !word.ends_with(':') && (first.kind != Iri || word.find(':') != word.npos);
    case String:
        return first.fault == Token::Fault::None;
    case OpenBracket:
    case Word:
        return (word == "a" || word == "[") && lexer.next().kind == PrefixedName;
    default:
        return word == "@prefix";
    }
}

} // namespace steward::syntax
