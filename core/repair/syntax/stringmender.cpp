#include "core/repair/syntax/stringmender.h"

#include "core/base/tr.h"
#include "core/rdf/turtlefaults.h"
#include "core/repair/syntax/escapemender.h"
#include "core/repair/syntax/textscan.h"

#include <QRegularExpression>

namespace steward::syntax {

using enum Token::Kind;

namespace {

constexpr size_t curlyLength = 3;
constexpr int mostInnerQuotes = 40;
constexpr size_t longestUnopened = 500;
constexpr std::string_view longQuote = R"(""")";

bool isDoubleCurly(std::string_view text, size_t at)
{
    return hasAt(text, at, "“") || hasAt(text, at, "”") || hasAt(text, at, "„");
}

bool isSingleCurly(std::string_view text, size_t at)
{
    return hasAt(text, at, "‘") || hasAt(text, at, "’") || hasAt(text, at, "‚");
}

bool isTripleCurly(std::string_view text, size_t at)
{
    return isDoubleCurly(text, at) && isDoubleCurly(text, at + curlyLength)
           && isDoubleCurly(text, at + 2 * curlyLength);
}

/// The next offset, passing an escape as a whole.
size_t stepInText(std::string_view text, size_t at)
{
    return at + (text[at] == '\\' && !endsLine(text, at + 1) ? 2 : 1);
}

QString unclosedCause()
{
    return describeFault({.kind = String, .fault = Token::Fault::Unclosed}, {});
}

QString curlyCause(std::string_view text, size_t at)
{
    return describeUnexpected(Expected::Value, {.kind = Stray}, text.substr(at, curlyLength));
}

/// After a quote that cannot be paired, nothing on its line can be trusted.
Piece abandonLine(size_t begin, size_t place, const QString &cause, RepairLog &log)
{
    log.report(place, cause);
    return {Stray, begin, lineEnd(log.text(), place)};
}

void escapeQuotes(size_t begin, size_t end, char quote, RepairLog &log)
{
    for (size_t at = begin; at < end; at = stepInText(log.text(), at)) {
        if (log.text()[at] == quote)
            log.insert(at, "\\");
    }
}

/// Whether a text ends with the line that ends at `at`, going by the lines around the break.
bool statementResumes(std::string_view text, size_t at)
{
    const size_t last = trimmedEnd(text, 0, at);
    return last > 0 && isOneOf(text[last - 1], ";,.") && readsAsTurtle(text, at);
}

/// The quote that closes a text of several lines, or `npos`.
size_t closerOnLaterLine(std::string_view text, size_t from, char quote)
{
    const size_t limit = std::min(text.size(), from + farthestLook);
    int innerQuotes = 0;
    for (size_t at = from; at < limit && innerQuotes <= mostInnerQuotes;
         at = stepInText(text, at)) {
        if (endsLine(text, at) && statementResumes(text, at))
            break;
        if (text[at] != quote)
            continue;
        if (innerQuotes % 2 == 0 && canFollowText(text, at + 1))
            return at;
        ++innerQuotes;
    }
    return text.npos;
}

/// Where the text of an unclosed line stops: before its language or type, and its punctuation.
size_t endOfUnclosed(std::string_view text, size_t begin, size_t end)
{
    // A dot that touches the text may end a sentence, so it stays in.
    static const QRegularExpression tail(
        QStringLiteral(R"((?:(?:@[a-z]{2,3}(?:-\w+)?|\^\^(?:<[^>]*>|[\w-]*:\w+))\s*[;,.]?)"
                       R"(|\s+\]\s*[;,.]?|\s*[;,]|\s+\.)(?:\s*\]\s*[;,.]?)*(?:\s+#.*)?\s*$)"));
    constexpr size_t longestTail = 200;
    const size_t from = end - std::min(end - begin, longestTail);
    const auto match = tail.match(QString::fromLatin1(text.data() + from, qsizetype(end - from)));
    return match.hasMatch() ? from + match.capturedStart() : trimmedEnd(text, begin, end);
}

Piece mendUnclosed(const Token &token, RepairLog &log)
{
    const std::string_view text = log.text();
    const std::string_view quote = text.substr(token.begin, 1);
    const size_t body = token.begin + 1;
    if (const size_t closer = closerOnLaterLine(text, token.end, quote[0]); closer != text.npos) {
        const std::string twoMore(2, quote[0]);
        log.insert(token.begin, twoMore);
        mendEscapes(body, closer, log);
        escapeQuotes(body, closer, quote[0], log);
        log.insert(closer, twoMore);
        log.report(token.begin, unclosedCause(), Tr::tr("Put the lines between three quotes."));
        return {String, token.begin, closer + 1};
    }

    const size_t end = endOfUnclosed(text, body, token.end);
    const std::string_view value = text.substr(body, end - body);
    if (value.size() >= curlyLength && isDoubleCurly(text, end - curlyLength)
        && value.find("“") >= value.size() - curlyLength && quote == "\"") {
        mendEscapes(body, end - curlyLength, log);
        log.replace(end - curlyLength, end, quote);
        log.report(end - curlyLength, curlyCause(text, end - curlyLength),
                   Tr::tr("Made the quotes straight."));
        return {String, token.begin, end};
    }
    if (value.ends_with("\\\"") && windowsPathIn(value) != value.npos) {
        mendEscapes(body, end - 1, log);
        return {String, token.begin, end};
    }
    if (value.empty() || isOneOf(value.back(), "'\"") || !readsAsTurtle(text, token.end))
        return abandonLine(token.begin, token.begin, unclosedCause(), log);
    mendEscapes(body, end, log);
    log.insert(end, quote);
    log.report(token.begin, unclosedCause(), Tr::tr("Added the closing quote."));
    return {String, token.begin, end};
}

/// A text that opens with three quotes, and has too few at the end of its first line.
Piece mendUnclosedLong(const Token &token, RepairLog &log)
{
    const std::string_view text = log.text();
    const std::string_view quote = text.substr(token.begin, 1);
    const size_t body = token.begin + longQuote.size();
    const size_t line = lineEnd(text, body);
    const size_t end = endOfUnclosed(text, body, line);
    const size_t closer = trimmedEnd(text, body, end, quote);
    if (closer == end || end - closer >= longQuote.size() || !statementResumes(text, line)
        || text.find(quote, body) != closer)
        return abandonLine(token.begin, token.begin, unclosedCause(), log);
    mendEscapes(body, closer, log);
    log.replace(closer, end, text.substr(token.begin, longQuote.size()));
    log.report(token.begin, unclosedCause(), Tr::tr("Added the closing quote."));
    return {String, token.begin, end};
}

/// Quotes around a word in a text come in pairs, and touch that word.
Piece mendInnerQuotes(const Token &token, RepairLog &log)
{
    const std::string_view text = log.text();
    const char quote = text[token.begin];
    const QString cause = Tr::tr("The text ends at this quote, but more follows. Write a quote "
                                 "inside text with a backslash before it.");
    bool isInside = true;
    for (size_t at = token.end; !endsLine(text, at); at = stepInText(text, at)) {
        if (text[at] != quote)
            continue;
        const bool isApostrophe = quote == '\'' && isAlphanumeric(text[token.end - 2]);
        if (isInside && isGap(text[at - 1]))
            break;
        if ((!isInside || isApostrophe) && canFollowText(text, at + 1)) {
            mendEscapes(token.begin + 1, at, log);
            escapeQuotes(token.begin + 1, at, quote, log);
            log.report(token.end - 1, cause, Tr::tr("Kept the quotes as part of the text."));
            return {String, token.begin, at + 1};
        }
        isInside = !isInside;
    }
    return abandonLine(token.begin, token.end - 1, cause, log);
}

/// The quote that closes the curly one at `begin`, or `npos`.
size_t curlyCloser(std::string_view text, size_t begin)
{
    const bool isSingle = isSingleCurly(text, begin);
    const size_t limit = std::min(text.size(), begin + farthestLook);
    int depth = 0;
    bool isInStraight = false;
    for (size_t at = begin + curlyLength; at < limit; ++at) {
        if (endsLine(text, at) && statementResumes(text, at))
            break;
        if (text[at] == '\\' && isOneOf(byteAt(text, at + 1), "\\\"")) {
            ++at;
        } else if (isSingle) {
            if (isSingleCurly(text, at) && canFollowText(text, at + curlyLength))
                return at;
        } else if (text[at] == '"') {
            if (!isInStraight && canFollowText(text, at + 1))
                return at;
            isInStraight = !isInStraight;
        } else if (isDoubleCurly(text, at)) {
            const bool canClose = canFollowText(text, at + curlyLength);
            if (!canClose && !hasAt(text, at, "”"))
                ++depth;
            else if (depth > 0)
                --depth;
            else if (canClose || isDoubleCurly(text, skipBlanks(text, at + curlyLength)))
                return at;
        }
    }
    return text.npos;
}

size_t tripleCurlyCloser(std::string_view text, size_t body)
{
    for (size_t at = body; at < text.size(); ++at) {
        if (isTripleCurly(text, at) && !isTripleCurly(text, at + curlyLength))
            return canFollowText(text, at + 3 * curlyLength) ? at : text.npos;
    }
    return text.npos;
}

} // namespace

Piece mendString(const Token &token, RepairLog &log)
{
    const std::string_view text = log.text();
    const char quote = text[token.begin];
    const bool isLong = hasAt(text, token.begin, std::string(longQuote.size(), quote));
    if (token.fault == Token::Fault::Unclosed)
        return isLong ? mendUnclosedLong(token, log) : mendUnclosed(token, log);

    const char next = byteAt(text, token.end);
    if (isAlphanumeric(next))
        return isLong ? mendUnclosedLong(token, log) : mendInnerQuotes(token, log);
    const size_t width = isLong ? longQuote.size() : 1;
    mendEscapes(token.begin + width, token.end - width, log);
    if (isLong && next == quote && canFollowText(text, token.end + 1)) {
        log.insert(token.end - width, "\\");
        log.report(token.end, Tr::tr("This text ends with one quote too many."),
                   Tr::tr("Kept the quotes as part of the text."));
        return {String, token.begin, token.end + 1};
    }
    return {String, token.begin, token.end};
}

std::optional<Piece> mendCurlyString(size_t begin, RepairLog &log)
{
    const std::string_view text = log.text();
    if (!isDoubleCurly(text, begin) && !isSingleCurly(text, begin))
        return {};
    const bool isTriple = isTripleCurly(text, begin);
    const size_t width = isTriple ? 3 * curlyLength : curlyLength;
    const size_t body = begin + width;
    const size_t closer = isTriple ? tripleCurlyCloser(text, body) : curlyCloser(text, begin);
    if (closer == text.npos)
        return abandonLine(begin, begin, curlyCause(text, begin), log);

    const size_t end = closer + (text[closer] == '"' ? 1 : width);
    const bool isLong = isTriple || lineEnd(text.substr(0, closer), body) < closer;
    const std::string_view quote = isLong ? longQuote : "\"";
    log.replace(begin, body, quote);
    mendEscapes(body, closer, log);
    escapeQuotes(body, closer, '"', log);
    log.replace(closer, end, quote);
    log.report(begin, curlyCause(text, begin), Tr::tr("Made the quotes straight."));
    return Piece{String, begin, end};
}

std::optional<Piece> mendUnopenedString(size_t begin, RepairLog &log)
{
    const std::string_view text = log.text();
    const size_t closer = text.substr(0, begin + longestUnopened).find_first_of("\"\r\n", begin);
    if (byteAt(text, closer) != '"' || isOneOf(text[closer - 1], " \t\\")
        || !canFollowText(text, closer + 1)
        || text.substr(begin, closer - begin).find(" ;") != text.npos)
        return {};
    log.insert(begin, "\"");
    mendEscapes(begin, closer, log);
    log.report(begin, Tr::tr("This text has no opening quote."),
               Tr::tr("Added the opening quote."));
    return Piece{String, begin, closer + 1};
}

} // namespace steward::syntax
