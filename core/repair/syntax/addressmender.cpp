#include "core/repair/syntax/addressmender.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/turtlefaults.h"
#include "core/repair/syntax/textscan.h"

#include <cctype>

namespace steward::syntax {

using enum Token::Kind;

namespace {

/// The end of an address that nothing closes: at a gap, less the punctuation that touches it.
size_t endOfBare(std::string_view text, size_t begin)
{
    size_t end = begin;
    while (!isGap(byteAt(text, end)) && !isOneOf(text[end], "<>\""))
        ++end;
    if (byteAt(text, end) == '>')
        return end;
    const bool hasParenthesis = text.substr(begin, end - begin).find('(') != text.npos;
    return trimmedEnd(text, begin, end, hasParenthesis ? ";,.]" : ";,.])");
}

void encodeForbidden(size_t begin, size_t end, RepairLog &log)
{
    const std::string_view text = log.text();
    for (size_t at = begin; at < end; ++at) {
        if (isForbiddenInIri(text[at]))
            log.replace(at, at + 1, QString::asprintf("%%%02X", text[at]).toStdString());
    }
}

Piece closeAddress(const Token &token, RepairLog &log)
{
    const std::string_view text = log.text();
    const QString cause = describeFault({.kind = Iri, .fault = Token::Fault::Unclosed}, text);
    const size_t end = endOfBare(text, token.begin + 1);
    if (end == token.begin + 1 || !isOneOf(byteAt(text, end), " \t\r\n;,.]")
        || !readsAsTurtle(text, end)) {
        log.report(token.begin, cause);
        return {Stray, token.begin, token.end};
    }
    encodeForbidden(token.begin + 1, end, log);
    log.insert(end, ">");
    log.report(token.begin, cause, Tr::tr("Added the closing >."));
    return {Iri, token.begin, end};
}

bool isMisspelt(std::string_view name)
{
    for (size_t at = name.find('%'); at != name.npos; at = name.find('%', at + 1)) {
        const bool isCode = std::isxdigit(uchar(byteAt(name, at + 1)))
                            && std::isxdigit(uchar(byteAt(name, at + 2)));
        if (!isCode && (at == 0 || name[at - 1] != '\\'))
            return true;
    }
    return isOneOf(name.front(), "-_%") || isOneOf(byteAt(name, name.find(':') + 1), "-.");
}

} // namespace

Piece mendAddress(const Token &token, RepairLog &log)
{
    if (token.fault == Token::Fault::None)
        return {Iri, token.begin, token.end};
    const std::string_view text = log.text();
    const std::string_view inside = text.substr(token.begin + 1, token.end - token.begin - 1);
    if (token.fault == Token::Fault::Unclosed || inside.find('<') != inside.npos
        || inside.find(" \"") != inside.npos)
        return closeAddress(token, log);

    const QString cause = describeFault(token, text);
    if (inside.find_first_of("\"\\") != inside.npos) {
        log.report(token.faultOffset, cause);
        return {Iri, token.begin, token.end};
    }
    size_t begin = skipBlanks(text, token.begin + 1);
    const size_t end = trimmedEnd(text, begin, token.end - 1);
    log.replace(token.begin + 1, begin, {});
    log.replace(end, token.end - 1, {});
    if (constexpr std::string_view scheme = "mailto:"; hasAt(text, begin, scheme)) {
        const size_t gap = begin + scheme.size();
        begin = std::min(skipBlanks(text, gap), end);
        log.replace(gap, begin, {});
    }
    encodeForbidden(begin, end, log);
    const bool isEncoded = std::ranges::any_of(text.substr(begin, end - begin), isForbiddenInIri);
    log.report(token.faultOffset, cause,
               isEncoded ? Tr::tr("Wrote it as a code that an address can hold.")
                         : Tr::tr("Removed the space."));
    return {Iri, token.begin, token.end};
}

bool startsBareAddress(const Token &token, std::string_view text)
{
    const std::string_view name = text.substr(token.begin, token.end - token.begin);
    if (name.starts_with("mailto:"))
        return byteAt(text, token.end) == '@';
    return name.size() > 1 && name.find(':') == name.size() - 1 && hasAt(text, token.end, "//");
}

Piece mendBareAddress(const Token &token, RepairLog &log)
{
    const size_t end = endOfBare(log.text(), token.begin);
    const bool isClosed = byteAt(log.text(), end) == '>';
    log.insert(token.begin, "<");
    encodeForbidden(token.begin, end, log);
    if (!isClosed)
        log.insert(end, ">");
    log.report(token.begin, Tr::tr("An address must stand between < and >."),
               Tr::tr("Put the address between < and >."));
    return {Iri, token.begin, isClosed ? end + 1 : end};
}

Piece mendName(const Token &token, RepairLog &log)
{
    constexpr std::string_view reserved = "/?=&~+@!$#";
    const std::string_view text = log.text();
    const bool goesOn = isOneOf(byteAt(text, token.end), "/?=&~+@") && !hasAt(text, token.end, "//")
                        && !hasAt(text, token.end, "/*");
    size_t end = token.end;
    while (goesOn
           && (isAlphanumeric(byteAt(text, end)) || uchar(byteAt(text, end)) >= 0x80
               || isOneOf(byteAt(text, end), reserved) || isOneOf(byteAt(text, end), "_-.%:")))
        ++end;
    end = trimmedEnd(text, token.end, end, ".");

    const std::string_view name = text.substr(token.begin, end - token.begin);
    const auto spelling = [name] { return shortened(QString::fromStdString(std::string(name))); };
    if (isMisspelt(name)) {
        log.report(token.begin,
                   Tr::tr("'%1' is not a valid name, number or language code.").arg(spelling()));
    } else if (goesOn) {
        const QString cause = Tr::tr("The name '%1' cannot hold the character %2 as it is.")
                                  .arg(spelling(), QString(QLatin1Char(text[token.end])));
        // With a second prefix it is a path of two fields, which Turtle cannot say.
        if (name.find(':', token.end - token.begin) != name.npos) {
            log.report(token.end, cause);
            return {Stray, token.begin, end};
        }
        for (size_t at = token.end; at < end; ++at) {
            if (isOneOf(text[at], reserved))
                log.insert(at, "\\");
        }
        log.report(token.end, cause,
                   Tr::tr("Put a backslash before it, which keeps it in the name."));
    }
    return {PrefixedName, token.begin, end};
}

} // namespace steward::syntax
