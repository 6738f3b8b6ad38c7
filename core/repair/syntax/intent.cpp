#include "core/repair/syntax/intent.h"

#include "core/repair/syntax/textscan.h"

namespace steward::syntax {

using enum Token::Kind;

namespace {

const Level &recordOf(const Level &level)
{
    return level.parent ? recordOf(*level.parent) : level;
}

bool gapHolds(const Pieces &pieces, Gap gap, Token::Kind kind)
{
    for (size_t index = gap.begin; index < gap.next; ++index) {
        if (pieces.is(index, kind))
            return true;
    }
    return false;
}

/// Field names are nearly always prefixed and in lower case; values seldom are both.
bool looksLikeField(const Pieces &pieces, size_t index)
{
    const std::string_view name = pieces.textOf(index);
    return pieces.isTypeKeyword(index)
           || (pieces.is(index, PrefixedName)
               && QChar::isLower(uchar(byteAt(name, name.find(':') + 1))));
}

/// Whether the value after `gap` can only be one more for the latest field.
bool continuesValues(const Pieces &pieces, const Level &level, Gap gap)
{
    const Piece &next = pieces[gap.next];
    const bool isBare = gap.begin == gap.next;
    if (isBare && next.begin == pieces[gap.next - 1].end)
        return false;
    if (pieces.isLiteral(gap.next)) // "1 000" and "1;5" are not two numbers.
        return pieces.isLiteral(level.value) && (next.kind == String || next.startsLine)
               && next.kind == pieces[level.value].kind;
    if (pieces.is(gap.next, OpenBracket))
        return pieces.is(level.value, OpenBracket);
    if (!pieces.isName(gap.next) || !pieces.isName(level.value))
        return false;
    // A field without its value would take the next field as one, or be taken as one.
    if (isBare && pieces[level.value].startsLine && !next.startsLine)
        return pieces[level.value].indent > level.lastFieldIndent
               && next.kind == pieces[level.value].kind;
    if (next.startsLine && next.indent <= level.lastFieldIndent)
        return next.kind == Iri && !pieces.is(level.field, Iri) && next.indent > 0;
    if (next.startsLine && !isBare && looksLikeField(pieces, gap.next))
        return false;
    return next.kind == pieces[level.value].kind || !looksLikeField(pieces, gap.next);
}

/// Goes by the number of terms before the next punctuation, and where that is missing too, by the
/// number on the line.
Sequel shapeAt(const Pieces &pieces, const Level &level, size_t index)
{
    const Piece &first = pieces[index];
    const Piece &second = pieces[index + 1];
    const Pieces::Run run = pieces.runAt(index);
    const bool isOutdented =
        first.startsLine && first.indent <= pieces[recordOf(level).start].indent;
    if (pieces.isTypeKeyword(index))
        return Sequel::Field;
    if (pieces.is(index, OpenBracket) && isOutdented && !pieces.is(level.value, OpenBracket))
        return Sequel::Record;
    if (run.length == 1 || pieces.isLiteral(index))
        return Sequel::Value;
    if (run.length == 0)
        return Sequel::Unknown;

    if (run.length >= 3 && pieces.isPredicate(index + 1)) {
        const bool isTyped = pieces.isTypeKeyword(index + 1) && !second.startsLine;
        if (isTyped || isOutdented)
            return run.onFirstLine != 2 || run.length == 3 || isTyped ? Sequel::Record
                                                                      : Sequel::Field;
        const bool leadsLine = run.onFirstLine == 3 && first.startsLine;
        const bool leadsBlock = run.onFirstLine == 1 && second.indent > first.indent;
        if ((leadsLine || leadsBlock) && first.indent < level.fieldIndent)
            return Sequel::Record;
    }
    if (!pieces.isName(index))
        return Sequel::Unknown;
    if (run.onFirstLine == 1 && second.indent <= first.indent && !pieces.isLiteral(index + 1)
        && !pieces.is(index + 1, OpenBracket))
        return first.indent > level.lastFieldIndent ? Sequel::Value : Sequel::Unknown;
    const bool isInColumn = first.startsLine && first.indent == level.fieldIndent;
    if (looksLikeField(pieces, index) || isInColumn || pieces.is(level.field, Iri)
        || !pieces.isName(index + 1))
        return Sequel::Field;
    return pieces.is(index, Iri) && pieces.is(index + 1, Iri) && !first.startsLine
               ? Sequel::Value
               : Sequel::Unknown;
}

} // namespace

Sequel sequelOf(const Pieces &pieces, const Level &level, Gap gap)
{
    const size_t next = gap.next;
    if (pieces.is(next, End) || pieces.isDirective(next))
        return Sequel::Record;
    if (pieces.is(next, CloseBracket))
        return Sequel::Closer;

    // Punctuation that fits what follows is believed, whatever the layout.
    const int terms = pieces.runAt(next).length;
    const bool opens = pieces.is(next, OpenBracket) || pieces.is(next, OpenParenthesis);
    if (gapHolds(pieces, gap, Dot) && (opens || (terms == 3 && pieces.isPredicate(next + 1))))
        return Sequel::Record;
    if (gapHolds(pieces, gap, Semicolon) && terms == 2 && pieces.isPredicate(next))
        return Sequel::Field;
    if (gapHolds(pieces, gap, Comma) && terms == 1)
        return Sequel::Value;

    const Sequel shape = shapeAt(pieces, level, next);
    if (shape == Sequel::Value && !gapHolds(pieces, gap, Comma)
        && !continuesValues(pieces, level, gap))
        return Sequel::Unknown;
    // After a dot, a line at the margin is a record that lacks something.
    const bool isAtMargin = pieces[next].startsLine
                            && pieces[next].indent <= pieces[recordOf(level).start].indent
                            && pieces[next].indent != level.lastFieldIndent;
    if (shape != Sequel::Record && isAtMargin && gapHolds(pieces, gap, Dot))
        return Sequel::Unknown;
    return shape;
}

bool bracketEndsAt(const Pieces &pieces, const Level &level, Gap gap, Sequel sequel)
{
    const int margin = pieces[level.start].indent;
    const size_t partner = pieces.partnerOf(level.start);
    if (partner != Pieces::none && pieces[partner].startsLine && pieces[partner].indent == margin
        && (!level.parent || pieces[level.parent->start].indent != margin))
        return false;

    // The punctuation that followed the lost bracket is still there.
    const size_t marks = gap.next - gap.begin;
    if (marks >= 2
        || (marks == 1 && pieces[gap.begin].startsLine && pieces[gap.begin].indent <= margin))
        return true;
    const Piece &next = pieces[gap.next];
    if (sequel == Sequel::Closer)
        return next.startsLine && next.indent < margin;
    if (sequel == Sequel::Value)
        return next.kind == OpenBracket
               && (!pieces.is(level.value, OpenBracket)
                   || (next.startsLine && next.indent <= margin));
    return next.startsLine && next.indent <= margin && bracketIsEvident(pieces, level);
}

bool bracketIsEvident(const Pieces &pieces, const Level &level)
{
    return level.fieldIndent < 0
           || (level.fieldIndent > pieces[level.start].indent
               && level.lastFieldIndent >= level.fieldIndent);
}

} // namespace steward::syntax
