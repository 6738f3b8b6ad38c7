#include "core/rdf/turtleoutline.h"

#include "core/rdf/sourcemap.h"
#include "core/rdf/turtlefaults.h"

#include <QByteArrayView>

#include <optional>

namespace steward {
namespace {

class Outliner
{
public:
    explicit Outliner(std::string_view text)
        : m_text(text)
        , m_lexer(text)
    {}

    Result<TurtleOutline> run()
    {
        advance();
        if (atDirective()) {
            for (TurtleOutline::Comment &comment : m_outline.comments)
                comment.statement = -1;
        }
        while (!at(End) && !m_error) {
            if (atDirective())
                directive();
            else
                block();
        }
        if (m_error)
            return *m_error;
        return std::move(m_outline);
    }

private:
    using enum Token::Kind;

    bool at(Token::Kind kind) const { return m_token.kind == kind; }
    bool at(Token::Kind kind, std::string_view text) const
    {
        return at(kind) && m_lexer.textOf(m_token) == text;
    }
    bool atKeyword(const char *word) const
    {
        return at(Word)
               && QByteArrayView(m_lexer.textOf(m_token)).compare(word, Qt::CaseInsensitive) == 0;
    }
    bool atDirective() const
    {
        return at(AtWord, "@prefix") || at(AtWord, "@base") || atKeyword("PREFIX")
               || atKeyword("BASE");
    }
    bool atName() const { return at(Iri) || at(PrefixedName); }
    bool atPredicate() const { return atName() || at(Word, "a"); }

    /// After a fault every token is the end, so that each loop stops by itself.
    void stop(const QString &cause, quint32 offset)
    {
        if (!m_error)
            m_error = errorAt(m_text, offset, cause);
        m_token.kind = End;
    }

    void fail(Expected expected)
    {
        if (m_error)
            return;
        // Missing punctuation belongs after the last good token, often on the line before.
        const bool isOmission = isPunctuation(expected) && !at(Stray);
        stop(describeUnexpected(expected, m_token, m_lexer.textOf(m_token)),
             isOmission || at(End) ? m_previousEnd : m_token.begin);
    }

    void advance()
    {
        if (m_error)
            return;
        m_previousEnd = m_token.end;
        for (m_token = m_lexer.next(); at(Comment); m_token = m_lexer.next())
            m_outline.comments.append({m_token, m_blockStart});
        if (m_token.fault != Token::Fault::None)
            stop(describeFault(m_token, m_text), m_token.faultOffset);
        else if (at(BlankLabel))
            guardLabel();
        else if (at(String))
            guardQuotes();
        else if (at(PrefixedName))
            guardPrefix();
    }

    bool accept(Token::Kind kind)
    {
        if (!at(kind))
            return false;
        advance();
        return true;
    }

    void require(Token::Kind kind, Expected expected)
    {
        if (!accept(kind))
            fail(expected);
    }

    void guardLabel()
    {
        const std::string_view label = m_lexer.textOf(m_token).substr(2);
        if (label.empty() || label.front() == '-' || label.front() == '.')
            fail(Expected::Value);
        else
            m_outline.insertions.append({m_token.begin + 2, TurtleOutline::labelGuard});
    }

    void guardPrefix()
    {
        const std::string_view name = m_lexer.textOf(m_token);
        const std::string_view prefix = name.substr(0, name.find(':'));
        if (prefix.starts_with("true") || prefix.starts_with("false")
            || prefix.starts_with(TurtleOutline::prefixGuard)
            || std::ranges::any_of(prefix, [](uchar byte) { return byte >= 0x80; })) {
            for (const char byte : TurtleOutline::prefixGuard)
                m_outline.insertions.append({m_token.begin, byte});
        }
    }

    /// In a long string Serd does not see an escape that comes straight after a quote.
    void guardQuotes()
    {
        const std::string_view text = m_lexer.textOf(m_token);
        const char quote = text.front();
        if (text.size() < 8 || text[1] != quote || text.find('\\') == std::string_view::npos)
            return;
        for (quint32 index = 3; index + 3 < text.size(); ++index) {
            if (text[index] == '\\')
                ++index;
            else if (text[index] == quote)
                m_outline.insertions.append({m_token.begin + index, '\\'});
        }
    }

    void directive()
    {
        const bool needsDot = at(AtWord);
        const bool isPrefix = at(AtWord, "@prefix") || atKeyword("PREFIX");
        advance();
        if (isPrefix) {
            if (!m_lexer.textOf(m_token).ends_with(':'))
                fail(Expected::PrefixName);
            require(PrefixedName, Expected::PrefixName);
        }
        require(Iri, Expected::Address);
        if (needsDot)
            require(Dot, Expected::DirectiveEnd);
    }

    void block()
    {
        const quint32 subject = m_token.begin;
        bool needsProperties = true;
        if (at(OpenBracket))
            needsProperties = !bracketed();
        else if (at(OpenParenthesis))
            collection();
        else if (atName() || at(BlankLabel))
            advance();
        else
            fail(Expected::Subject);
        if (needsProperties || !at(Dot))
            properties(subject);
        const qsizetype finished = std::exchange(m_blockStart, m_outline.statements.size());
        const qsizetype nextComment = m_outline.comments.size();
        require(Dot, Expected::BlockEnd);
        // A comment on the line of the full stop is still about this block.
        if (nextComment < m_outline.comments.size()
            && m_text.find_first_not_of(" \t", m_previousEnd)
                   == m_outline.comments[nextComment].token.begin)
            m_outline.comments[nextComment].statement = finished;
    }

    void properties(quint32 subject)
    {
        for (bool more = true; more;) {
            if (!atPredicate())
                fail(Expected::Predicate);
            advance();
            do {
                object(subject);
            } while (accept(Comma));
            more = false;
            while (accept(Semicolon))
                more = !at(Dot) && !at(CloseBracket) && !at(End);
        }
    }

    void object(quint32 subject)
    {
        m_outline.statements.append({subject, m_token.begin});
        if (at(OpenBracket)) {
            bracketed();
        } else if (at(OpenParenthesis)) {
            collection();
        } else if (accept(String)) {
            if (!accept(AtWord) && accept(Carets)) {
                if (!atName())
                    fail(Expected::Datatype);
                advance();
            }
        } else if (at(Number) || at(Word, "true") || at(Word, "false")) {
            // Serd drops the datatype of a number that touches the closing dot.
            if (m_text.substr(m_token.end).starts_with('.'))
                m_outline.insertions.append({m_token.end, ' '});
            advance();
        } else if (atName() || at(BlankLabel)) {
            advance();
        } else {
            fail(Expected::Value);
        }
    }

    void descend()
    {
        if (++m_depth > deepestNesting)
            stop(describeNestingLimit(deepestNesting), m_token.begin);
        advance();
    }

    /// Returns whether there was anything between the brackets.
    bool bracketed()
    {
        const quint32 subject = m_token.begin;
        descend();
        const bool hasProperties = !at(CloseBracket);
        if (hasProperties)
            properties(subject);
        require(CloseBracket, Expected::BracketEnd);
        --m_depth;
        return hasProperties;
    }

    void collection()
    {
        descend();
        while (!at(CloseParenthesis) && !at(End)) {
            const quint32 cell = m_token.begin;
            object(cell);
            m_outline.statements.append({cell, m_token.begin});
        }
        require(CloseParenthesis, Expected::ListEnd);
        --m_depth;
    }

    std::string_view m_text;
    TurtleLexer m_lexer;
    Token m_token;
    quint32 m_previousEnd = 0;
    qsizetype m_blockStart = 0;
    int m_depth = 0;
    TurtleOutline m_outline;
    std::optional<Error> m_error;
};

} // namespace

Result<TurtleOutline> outlineTurtle(std::string_view text)
{
    return Outliner(text).run();
}

} // namespace steward
