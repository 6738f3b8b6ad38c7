#include "core/patch/markedtext.h"

#include "core/base/platform.h"

namespace steward {
namespace {

constexpr std::string_view lineEndBytes = "\r\n";
/// No token has this kind in a text that parses.
constexpr Token::Kind stretch = Token::Kind::Stray;

bool breaksLine(std::string_view gap)
{
    return gap.find_first_of(lineEndBytes) != std::string_view::npos;
}

bool isCloser(Token::Kind kind)
{
    using enum Token::Kind;
    return kind == Dot || kind == Semicolon || kind == Comma || kind == CloseBracket
           || kind == CloseParenthesis;
}

std::string_view withoutFirstLine(std::string_view gap)
{
    const size_t lineEnd = gap.find_first_of(lineEndBytes);
    if (lineEnd == std::string_view::npos)
        return {};
    return gap.substr(lineEnd + (gap.substr(lineEnd).starts_with("\r\n") ? 2 : 1));
}

/// Whether two tokens could run into one without a space between them.
bool wouldFuse(std::string_view before, std::string_view after)
{
    return !before.empty() && !after.empty()
           && std::string_view(" \t\r\n,;[]()>^").find(before.back()) == std::string_view::npos
           && std::string_view(" \t\r\n,;[]()<#.@^").find(after.front()) == std::string_view::npos;
}

} // namespace

/// Puts the pieces that are left back on their lines.
class MarkedText::Typesetter
{
public:
    explicit Typesetter(const MarkedText &marked)
        : m_marked(marked)
    {}

    QByteArray run()
    {
        m_out.reserve(std::ssize(m_marked.m_text) + 4096);
        platform::preferLargePages(m_out.data(), m_out.capacity());
        for (Index piece = 0; piece < m_marked.size(); ++piece) {
            takeGap(piece);
            if (m_marked.m_pieces[piece].isRemoved)
                strikeOut(piece);
            else if (piece != m_movedComment)
                set(piece);
        }
        return std::move(m_out);
    }

private:
    /// Ends the line where the gap does. A line that has lost all it held goes altogether.
    void takeGap(Index piece)
    {
        std::string_view gap = m_marked.gapOf(piece);
        const bool isEnd = m_marked.kindOf(piece) == Token::Kind::End;
        if (piece > 0 && !isEnd && !breaksLine(gap)) {
            const Token::Kind kind = m_marked.kindOf(piece);
            const bool keepsOwnGap = isCloser(kind) || kind == Token::Kind::Comment;
            if (!m_isLineEmpty && (!m_followsRemoval || keepsOwnGap))
                m_gap = gap;
            return;
        }
        if (m_isLineEmpty && m_followsRemoval) {
            gap = withoutFirstLine(gap);
            gap = withoutSpareBlankLine(gap, isEnd);
        }
        const size_t lineStart = gap.find_last_of(lineEndBytes) + 1;
        m_out.append(gap.substr(0, lineStart));
        m_gap = gap.substr(lineStart);
        m_isLineEmpty = true;
        m_followsRemoval = false;
    }

    /// A record that goes takes along one of the blank lines that set it apart.
    std::string_view withoutSpareBlankLine(std::string_view gap, bool isEnd)
    {
        const std::string_view out = written();
        const size_t lineEndLength = out.ends_with("\r\n") ? 2 : 1;
        const bool followsBlankLine = out.size() > lineEndLength
                                      && breaksLine(out.substr(out.size() - 1))
                                      && breaksLine(out.substr(out.size() - lineEndLength - 1, 1));
        if (!followsBlankLine || !m_hasRemovedBlock)
            return gap;
        if (breaksLine(gap))
            return withoutFirstLine(gap);
        if (isEnd)
            m_out.chop(qsizetype(lineEndLength));
        return gap;
    }

    void strikeOut(Index piece)
    {
        m_followsRemoval = true;
        m_hasRemovedBlock = m_marked.kindOf(piece) == Token::Kind::Dot;
    }

    void set(Index piece)
    {
        const Token::Kind kind = m_marked.kindOf(piece);
        const std::string_view text = rewritten(piece);
        if (m_isLineEmpty && m_followsRemoval && isCloser(kind)) {
            // Punctuation is not left alone on the line of a removed value: it moves up.
            const std::string moved = std::string(m_marked.gapOf(piece)).append(text);
            m_out.insert(m_codeEnd, QByteArrayView(moved));
            m_codeEnd += std::ssize(moved);
            return;
        }
        const bool isNewNeighbour = m_followsRemoval || m_wasRewritten || m_isRewritten;
        m_out.append(m_gap.empty() && isNewNeighbour && wouldFuse(written(), text) ? " " : m_gap);
        m_out.append(text);
        if (kind != Token::Kind::Comment)
            m_codeEnd = m_out.size();
        // A name takes in a dot that has more of a name straight after it.
        m_wasRewritten = m_isRewritten || (kind == Token::Kind::Dot && isNewNeighbour);
        m_isLineEmpty = false;
        m_followsRemoval = false;
    }

    std::string_view written() const { return {m_out.constData(), size_t(m_out.size())}; }

    std::string_view rewritten(Index piece)
    {
        const auto rewrite = m_marked.m_rewrites.constFind(piece);
        m_isRewritten = rewrite != m_marked.m_rewrites.cend();
        if (!m_isRewritten)
            return m_marked.textOf(piece);
        std::string text = rewrite->before.toStdString();
        text += rewrite->text.isEmpty() ? m_marked.textOf(piece) : rewrite->text.toStdString();
        text += rewrite->separator.toStdString();
        if (breaksLine(rewrite->after.left(1).toStdString()))
            text += takeCommentAfter(piece);
        m_rewritten = text + rewrite->after.toStdString();
        return m_rewritten;
    }

    /// The comment that ends the line of a piece, where only punctuation lies between them.
    std::string takeCommentAfter(Index piece)
    {
        for (Index next = piece + 1; next < m_marked.size() && !m_marked.startsLine(next); ++next) {
            if (m_marked.kindOf(next) == Token::Kind::Comment) {
                m_movedComment = next;
                return std::string(m_marked.gapOf(next)).append(m_marked.textOf(next));
            }
            if (!isCloser(m_marked.kindOf(next)) && !m_marked.m_pieces[next].isRemoved)
                break;
        }
        return {};
    }

    const MarkedText &m_marked;
    QByteArray m_out;
    std::string m_rewritten;
    std::string_view m_gap;  ///< What goes before the next piece that is set.
    qsizetype m_codeEnd = 0; ///< Of the last piece that is no comment.
    Index m_movedComment = -1;
    bool m_isLineEmpty = true;
    bool m_followsRemoval = false;
    bool m_hasRemovedBlock = false;
    bool m_isRewritten = false;
    bool m_wasRewritten = false;
};

MarkedText::MarkedText(std::string_view text)
    : m_text(text)
{}

MarkedText::Index MarkedText::append(const Token &token)
{
    m_pieces.push_back({token.begin, token.end, token.kind});
    return size() - 1;
}

void MarkedText::collapseFrom(Index first)
{
    if (first > 0 && kindOf(first - 1) == stretch)
        --first;
    m_pieces[first] = {m_pieces[first].begin, m_pieces.back().end, stretch};
    m_pieces.resize(first + 1);
}

std::string_view MarkedText::textOf(Index piece) const
{
    return m_text.substr(m_pieces[piece].begin, m_pieces[piece].end - m_pieces[piece].begin);
}

std::string_view MarkedText::gapOf(Index piece) const
{
    const quint32 begin = piece == 0 ? 0 : m_pieces[piece - 1].end;
    return m_text.substr(begin, m_pieces[piece].begin - begin);
}

bool MarkedText::startsLine(Index piece) const
{
    return piece == 0 || breaksLine(gapOf(piece));
}

std::string_view MarkedText::lineBefore(Index piece) const
{
    // A file that is all on one line would otherwise be searched anew for each piece.
    constexpr quint32 longestLine = 1000;
    const quint32 end = m_pieces[piece].begin;
    const std::string_view before = m_text.substr(0, end).substr(end - std::min(end, longestLine));
    return before.substr(before.find_last_of(lineEndBytes) + 1);
}

QByteArray MarkedText::marginOf(Index piece) const
{
    const std::string_view line = lineBefore(piece);
    return QByteArrayView(line.substr(0, line.find_first_not_of(" \t"))).toByteArray();
}

void MarkedText::remove(Index piece)
{
    m_pieces[piece].isRemoved = kindOf(piece) != Token::Kind::Comment;
}

void MarkedText::remove(Index first, Index last)
{
    for (Index piece = first; piece <= last; ++piece)
        remove(piece);
}

void MarkedText::replace(Index piece, const QByteArray &text)
{
    m_rewrites[piece].text = text;
}

void MarkedText::insertBefore(Index piece, const QByteArray &text)
{
    m_rewrites[piece].before += text;
}

void MarkedText::insertAfter(Index piece, const QByteArray &separator, const QByteArray &text)
{
    Rewrite &rewrite = m_rewrites[piece];
    (rewrite.after.isEmpty() ? rewrite.separator : rewrite.after) += separator;
    rewrite.after += text;
}

QByteArray MarkedText::text() const
{
    return Typesetter(*this).run();
}

} // namespace steward
