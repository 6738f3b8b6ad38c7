#pragma once

#include "core/rdf/turtlelexer.h"

#include <QByteArray>
#include <QHash>

#include <vector>

namespace steward {

/// A Turtle text as a row of pieces that can be struck out, replaced and added to.
///
/// A piece is a token, or a stretch of tokens that is of no interest. Comments are never struck
/// out. The white space that a removal leaves without purpose goes with it.
class MarkedText
{
public:
    using Index = qsizetype;

    explicit MarkedText(std::string_view text);

    Index append(const Token &token);
    /// Makes one piece of all from `first` on, and of a stretch that comes just before them.
    void collapseFrom(Index first);

    Index size() const { return std::ssize(m_pieces); }
    Token::Kind kindOf(Index piece) const { return m_pieces[piece].kind; }
    std::string_view textOf(Index piece) const;
    /// The white space before a piece.
    std::string_view gapOf(Index piece) const;
    bool startsLine(Index piece) const;
    /// What stands on its line before a piece.
    std::string_view lineBefore(Index piece) const;
    /// The white space with which the line of a piece starts.
    QByteArray marginOf(Index piece) const;

    void remove(Index piece);
    void remove(Index first, Index last);
    void replace(Index piece, const QByteArray &text);
    void insertBefore(Index piece, const QByteArray &text);
    /// Where `text` starts a new line, a comment on the piece's line stays on that line.
    void insertAfter(Index piece, const QByteArray &separator, const QByteArray &text);

    QByteArray text() const;

private:
    class Typesetter;

    struct Piece
    {
        quint32 begin;
        quint32 end;
        Token::Kind kind;
        bool isRemoved = false;
    };
    struct Rewrite
    {
        QByteArray before;
        QByteArray text; ///< Empty to keep the piece's own.
        QByteArray separator;
        QByteArray after;
    };

    std::string_view m_text;
    std::vector<Piece> m_pieces;
    QHash<Index, Rewrite> m_rewrites;
};

} // namespace steward
