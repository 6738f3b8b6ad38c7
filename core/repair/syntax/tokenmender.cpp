#include "core/repair/syntax/tokenmender.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/turtlefaults.h"
#include "core/repair/syntax/addressmender.h"
#include "core/repair/syntax/stringmender.h"
#include "core/repair/syntax/textscan.h"

#include <QRegularExpression>

namespace steward::syntax {

using enum Token::Kind;

namespace {

class TokenMender
{
public:
    explicit TokenMender(RepairLog &log)
        : m_log(log)
        , m_text(log.text())
        , m_lineBreak(lineBreakOf(m_text))
        , m_lastCommentEnd(m_text.rfind("*/"))
    {}

    std::vector<Piece> run()
    {
        while (m_pieces.empty() || m_pieces.back().kind != End) {
            skipSpace();
            if (skipForeignComment())
                continue;
            Piece piece = mend(TurtleLexer(m_text, quint32(m_at)).next());
            m_at = piece.end;
            if (piece.kind == Comment)
                continue;
            piece.indent = m_indent;
            piece.startsLine = std::exchange(m_startsLine, false);
            m_pieces.push_back(piece);
        }
        return std::move(m_pieces);
    }

private:
    std::string_view textOf(const auto &token) const
    {
        return m_text.substr(token.begin, token.end - token.begin);
    }

    /// The length of the unusual space at `at`, such as a word processor leaves; else 0.
    size_t oddSpaceLength(size_t at) const
    {
        if (uchar(byteAt(m_text, at)) < 0x80)
            return isOneOf(byteAt(m_text, at), "\f\v\x1A") ? 1 : 0;
        if (hasAt(m_text, at, "\uFEFF") || hasAt(m_text, at, "\u200B"))
            return 3;
        const size_t length = uchar(m_text[at]) < 0xE0 ? 2 : 3;
        const QString character = QString::fromStdString(std::string(m_text.substr(at, length)));
        return character.size() == 1 && character.front().isSpace() ? length : 0;
    }

    void skipSpace()
    {
        constexpr int tabWidth = 4;
        bool isReported = false;
        while (m_at < m_text.size()) {
            size_t length = 1;
            if (endsLine(m_text, m_at)) {
                m_startsLine = true;
                m_indent = 0;
                ++m_at;
                continue;
            }
            if (!isOneOf(m_text[m_at], " \t")) {
                length = oddSpaceLength(m_at);
                if (length == 0)
                    return;
                m_log.replace(m_at, m_at + length, " ");
                if (!std::exchange(isReported, true)) {
                    m_log.report(m_at, strayCause(m_text.substr(m_at, length)),
                                 Tr::tr("Replaced it with a plain space."));
                }
            }
            if (m_startsLine)
                m_indent += m_text[m_at] == '\t' ? tabWidth - m_indent % tabWidth : 1;
            m_at += length;
        }
    }

    static QString strayCause(std::string_view character)
    {
        return describeUnexpected(Expected::Value, {.kind = Stray}, character);
    }

    /// Turns the comments of other languages, and the fences of Markdown, into Turtle's.
    bool skipForeignComment()
    {
        const size_t begin = m_at;
        if (hasAt(m_text, begin, "//")
            && (m_startsLine || !isAlphanumeric(byteAt(m_text, begin + 2)))) {
            m_log.replace(begin, begin + 2, "#");
            m_at = lineEnd(m_text, begin);
        } else if (m_startsLine && hasAt(m_text, begin, "```")) {
            m_log.insert(begin, "# ");
            m_at = lineEnd(m_text, begin);
        } else if (hasAt(m_text, begin, "/*") && m_lastCommentEnd != m_text.npos
                   && m_lastCommentEnd >= begin + 2) {
            skipBlockComment();
        } else {
            return false;
        }
        m_log.report(begin, Tr::tr("A comment must start with #."),
                     Tr::tr("Started the comment with #."));
        return true;
    }

    void skipBlockComment()
    {
        const size_t closer = m_text.find("*/", m_at + 2);
        const std::string_view comment = m_text.substr(0, closer);
        m_log.replace(m_at, m_at + 2, "#");
        for (size_t at = nextLine(comment, m_at); at < closer; at = nextLine(comment, at))
            m_log.insert(at, "#");
        m_at = closer + 2;
        // What follows on the line must not become part of the comment.
        m_log.replace(closer, m_at, endsLine(m_text, skipBlanks(m_text, m_at)) ? "" : m_lineBreak);
    }

    Piece mend(const Token &token)
    {
        switch (token.kind) {
        case String:
            return withLanguage(mendString(token, m_log));
        case Iri:
            return mendAddress(token, m_log);
        case PrefixedName:
            return mendPrefixed(token);
        case Word:
        case Number:
            return mendWord(token);
        case Carets:
            return mendCarets(token);
        case Stray:
            return mendStray(token);
        default:
            return {token.kind, token.begin, token.end};
        }
    }

    bool follows(Token::Kind kind) const
    {
        return !m_startsLine && !m_pieces.empty() && m_pieces.back().kind == kind;
    }

    std::optional<Piece> unopenedString(const Token &token)
    {
        if (!follows(PrefixedName) && !follows(Iri) && !follows(Comma))
            return {};
        const std::optional<Piece> piece = mendUnopenedString(token.begin, m_log);
        return piece ? std::optional(withLanguage(*piece)) : std::nullopt;
    }

    Piece mendPrefixed(const Token &token)
    {
        if (startsBareAddress(token, m_text)) {
            const std::optional<Piece> text = unopenedString(token);
            return text ? *text : mendBareAddress(token, m_log);
        }
        const size_t next = skipBlanks(m_text, token.end);
        if (textOf(token).ends_with(':') && token.end - token.begin > 1
            && isAlphanumeric(byteAt(m_text, next))) {
            const Token rest = TurtleLexer(m_text, quint32(next)).next();
            if (rest.kind == Word && !isReserved(textOf(rest))) {
                removeSpace(token.end, next);
                return {PrefixedName, token.begin, rest.end};
            }
        }
        return mendName(token, m_log);
    }

    static bool isReserved(std::string_view word)
    {
        return word == "a" || word == "true" || word == "false";
    }

    Piece mendWord(const Token &token)
    {
        const bool isWhole =
            isReserved(textOf(token)) || (token.kind == Number && canFollowText(m_text, token.end));
        if (const std::optional<Piece> text = isWhole ? std::nullopt : unopenedString(token))
            return *text;
        const QByteArray lower = QByteArrayView(textOf(token)).toByteArray().toLower();
        if (!isWhole && (lower == "true" || lower == "false")) {
            m_log.replace(token.begin, token.end, lower.constData());
            m_log.report(token.begin, Tr::tr("The words true and false are written in lower case."),
                         Tr::tr("Wrote it in lower case."));
        }
        return {token.kind, token.begin, token.end};
    }

    Piece mendCarets(const Token &token)
    {
        if (follows(String))
            removeSpace(m_pieces.back().end, token.begin);
        removeSpace(token.end, skipBlanks(m_text, token.end));
        return {Carets, token.begin, token.end};
    }

    Piece mendStray(const Token &token)
    {
        if (const std::optional<Piece> text = mendCurlyString(token.begin, m_log))
            return withLanguage(*text);
        if (textOf(token) == "^" && follows(String)) {
            m_log.insert(token.begin, "^");
            m_log.report(token.begin, Tr::tr("The type of a value goes after ^^."),
                         Tr::tr("Added the second ^."));
            return mendCarets(token);
        }
        m_log.report(token.begin, strayCause(textOf(token)));
        size_t end = token.end;
        while (!isGap(byteAt(m_text, end)) && !isOneOf(m_text[end], "\";,[]"))
            ++end;
        return {Stray, token.begin, end};
    }

    Piece withLanguage(Piece text)
    {
        const size_t sign = skipBlanks(m_text, text.end);
        if (text.kind != String || byteAt(m_text, sign) != '@' || hasAt(m_text, sign, "@prefix"))
            return text;
        removeSpace(text.end, sign);
        const size_t begin = skipBlanks(m_text, sign + 1);
        size_t end = begin;
        while (isAlphanumeric(byteAt(m_text, end)) || isOneOf(byteAt(m_text, end), "-_"))
            ++end;
        if (byteAt(m_text, end) == ':')
            end = begin;
        if (end > begin)
            removeSpace(sign + 1, begin);
        mendLanguage(begin, end);
        text.end = end;
        return text;
    }

    void mendLanguage(size_t begin, size_t end)
    {
        static const QRegularExpression valid(QStringLiteral("^[a-zA-Z]+(-[a-zA-Z0-9]+)*$"));
        QString code = QString::fromLatin1(m_text.data() + begin, qsizetype(end - begin));
        if (valid.match(code).hasMatch())
            return;
        const QString cause = Tr::tr("'%1' is not a valid name, number or language code.")
                                  .arg(u'@' + shortened(code));
        if (valid.match(code.replace(u'_', u'-')).hasMatch()) {
            m_log.replace(begin, end, code.toStdString());
            m_log.report(begin, cause, Tr::tr("Wrote the language code with a hyphen."));
        } else {
            m_log.report(begin, cause);
        }
    }

    void removeSpace(size_t begin, size_t end)
    {
        if (begin == end || skipBlanks(m_text, begin) != end)
            return;
        m_log.replace(begin, end, {});
        m_log.report(begin, Tr::tr("A space cannot stand here."), Tr::tr("Removed the space."));
    }

    RepairLog &m_log;
    std::string_view m_text;
    std::string_view m_lineBreak;
    size_t m_lastCommentEnd;
    std::vector<Piece> m_pieces;
    size_t m_at = 0;
    int m_indent = 0;
    bool m_startsLine = true;
};

} // namespace

std::vector<Piece> mendTokens(RepairLog &log)
{
    return TokenMender(log).run();
}

} // namespace steward::syntax
