#pragma once

#include "core/rdf/turtlefaults.h"

#include <vector>

namespace steward::syntax {

/// A token as it will be once it is repaired, at its place in the original. A text includes its
/// language. A `Stray` piece is one that is beyond repair, and has been reported.
struct Piece
{
    Token::Kind kind = Token::Kind::End;
    size_t begin = 0;
    size_t end = 0;
    int indent = 0; ///< Of the line on which it starts.
    bool startsLine = false;
};

/// The pieces of a text, and what can be told by looking ahead among them.
class Pieces
{
public:
    static constexpr size_t none = size_t(-1);

    /// The terms that follow each other without punctuation. An opening bracket is the last.
    struct Run
    {
        int length = 0; ///< At most 4, which is too many for any statement.
        int onFirstLine = 0;
    };

    /// `pieces` closes with an `End`.
    Pieces(std::string_view text, std::vector<Piece> pieces);

    /// The `End` for any index past it.
    const Piece &operator[](size_t index) const;
    std::string_view textOf(size_t index) const;

    bool is(size_t index, Token::Kind kind) const { return (*this)[index].kind == kind; }
    bool isName(size_t index) const;
    bool isTypeKeyword(size_t index) const;
    bool isPredicate(size_t index) const;
    bool isLiteral(size_t index) const;
    bool isValue(size_t index) const;
    /// A dot, a semicolon or a comma.
    bool isMark(size_t index) const;
    bool isDirective(size_t index) const;
    bool isPrefixDirective(size_t index) const;

    Run runAt(size_t index) const;
    /// The bracket that pairs with this one by count alone, within its record; or `none`.
    size_t partnerOf(size_t index) const { return m_partners[index]; }

private:
    bool isKeyword(size_t index, const char *word) const;
    bool startsRecord(size_t index) const;
    void pairBrackets();

    std::string_view m_text;
    std::vector<Piece> m_pieces;
    std::vector<size_t> m_partners;
};

/// In plain words, that the piece at `index` is not what the grammar wants there.
QString causeAt(const Pieces &pieces, size_t index, Expected expected);

} // namespace steward::syntax
