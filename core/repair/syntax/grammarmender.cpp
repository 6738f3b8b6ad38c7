#include "core/repair/syntax/grammarmender.h"

#include "core/base/tr.h"
#include "core/rdf/turtleoutline.h"
#include "core/repair/syntax/directivemender.h"
#include "core/repair/syntax/intent.h"
#include "core/repair/syntax/punctuationmender.h"
#include "core/repair/syntax/textscan.h"

namespace steward::syntax {

using enum Token::Kind;

namespace {

class GrammarMender
{
public:
    GrammarMender(const Pieces &pieces, RepairLog &log)
        : m_pieces(pieces)
        , m_log(log)
    {}

    void run()
    {
        while (!at(End)) {
            if (m_pieces.isDirective(m_at))
                m_at = mendDirective(m_pieces, m_at, m_log);
            else if (m_pieces.isMark(m_at) || at(CloseBracket))
                removeStray(m_pieces, m_at++, m_log);
            else
                record();
        }
    }

private:
    bool at(Token::Kind kind) const { return m_pieces.is(m_at, kind); }
    size_t previousEnd() const { return m_pieces[m_at - 1].end; }

    /// Always false, for the caller to pass on.
    bool fail(Expected expected)
    {
        const bool isOmission = isPunctuation(expected) || at(End);
        if (!at(Stray) && !m_isTooDeep) {
            m_log.report(isOmission ? previousEnd() : m_pieces[m_at].begin,
                         causeAt(m_pieces, m_at, expected));
        }
        return false;
    }

    void record()
    {
        Level level{.start = m_at};
        m_owedBrackets = 0;
        const bool standsAlone = at(OpenBracket) && !m_pieces.is(m_at + 1, CloseBracket);
        if (!m_pieces.isValue(m_at) || m_pieces.isLiteral(m_at)) {
            fail(Expected::Subject);
            ++m_at;
            if (recover(level))
                fields(level);
            return;
        }
        value(level);
        if (standsAlone
            && (at(Dot) || !m_pieces.isPredicate(m_at) || m_pieces.runAt(m_at).length > 2)) {
            if (separator(level) != Sequel::Field)
                return;
        }
        fields(level);
    }

    /// Reads up to and including what closes `level`.
    void fields(Level &level)
    {
        if (!level.hasField)
            removeMarksBefore(m_pieces.isPredicate(gapAt(level).next), level);
        for (Sequel sequel = Sequel::Field; sequel != Sequel::Record && sequel != Sequel::Closer;) {
            const bool isRead = (sequel == Sequel::Value || fieldName(level)) && value(level);
            sequel = isRead ? separator(level) : Sequel::Unknown;
            if (sequel == Sequel::Unknown)
                sequel = recover(level) ? Sequel::Field : Sequel::Record;
        }
    }

    void removeMarksBefore(bool isStray, const Level &level)
    {
        for (const size_t next = gapAt(level).next; isStray && m_at < next;)
            removeStray(m_pieces, m_at++, m_log);
    }

    bool fieldName(Level &level)
    {
        if (!m_pieces.isPredicate(m_at))
            return fail(Expected::Predicate);
        if (m_pieces[m_at].startsLine) {
            level.lastFieldIndent = m_pieces[m_at].indent;
            if (level.fieldIndent < 0)
                level.fieldIndent = level.lastFieldIndent;
        }
        level.hasField = true;
        level.field = m_at++;
        const size_t next = gapAt(level).next;
        removeMarksBefore(m_pieces.runAt(next).length == 1 && !m_pieces[next].startsLine, level);
        return true;
    }

    bool value(Level &level)
    {
        if (!m_pieces.isValue(m_at))
            return fail(Expected::Value);
        level.value = m_at;
        if (at(OpenBracket) || at(OpenParenthesis))
            return nested(level);
        if (m_pieces.is(m_at++, String) && at(Carets)) {
            if (!m_pieces.isName(++m_at))
                return fail(Expected::Datatype);
            ++m_at;
        }
        return true;
    }

    bool nested(const Level &parent)
    {
        if (m_depth == deepestNesting) {
            m_log.report(m_pieces[m_at].begin, describeNestingLimit(deepestNesting));
            m_isTooDeep = true;
            while (!at(End))
                ++m_at;
            return false;
        }
        Level level{.start = m_at, .parent = &parent, .isBracket = at(OpenBracket)};
        ++m_at;
        ++m_depth;
        const bool isRead = level.isBracket ? bracket(level) : list(level);
        --m_depth;
        return isRead && !m_isTooDeep;
    }

    bool bracket(Level &level)
    {
        if (m_pieces.partnerOf(level.start) == Pieces::none)
            ++m_owedBrackets;
        if (at(CloseBracket))
            ++m_at;
        else
            fields(level);
        return true;
    }

    bool list(Level &level)
    {
        while (m_pieces.isValue(m_at) || at(Comma)) {
            if (at(Comma))
                removeStray(m_pieces, m_at++, m_log);
            else if (!value(level))
                return false;
        }
        if (!at(CloseParenthesis))
            return fail(Expected::ListEnd);
        ++m_at;
        return true;
    }

    /// Outside brackets, a closing bracket is punctuation too.
    Gap gapAt(const Level &level) const
    {
        size_t next = m_at;
        while (m_pieces.isMark(next) || (!level.isBracket && m_pieces.is(next, CloseBracket)))
            ++next;
        return {m_at, next};
    }

    /// Reads what stands between a value and whatever follows it, and says what that is.
    Sequel separator(const Level &level)
    {
        const Gap gap = gapAt(level);
        Sequel sequel = sequelOf(m_pieces, level, gap);
        if (level.isBracket
            && (sequel == Sequel::Record
                || (m_owedBrackets > 0 && bracketEndsAt(m_pieces, level, gap, sequel)))) {
            closeBracket(level, gap, sequel);
            return Sequel::Closer;
        }
        if (sequel == Sequel::Unknown) {
            sequel = sequelAsWritten(level, gap);
            m_at = gap.next;
        } else if (gap.begin == gap.next && byteAt(m_log.text(), previousEnd()) == '#'
                   && m_pieces.is(m_at - 1, PrefixedName) && sequel != Sequel::Closer) {
            // The comment that hides the punctuation was probably meant as part of the name.
            fail(Expected::BlockEnd);
        } else {
            mendPunctuation(m_pieces, level, gap, sequel, m_log);
            m_at = gap.next + (sequel == Sequel::Closer ? 1 : 0);
        }
        return sequel;
    }

    /// Takes the author at their word, so that the fault shows in what follows.
    Sequel sequelAsWritten(const Level &level, Gap gap)
    {
        if (gap.begin == gap.next) {
            fail(level.isBracket ? Expected::BracketEnd : Expected::BlockEnd);
            return Sequel::Unknown;
        }
        if (m_pieces.is(gap.next - 1, Dot) && !level.isBracket)
            return Sequel::Record;
        return m_pieces.is(gap.next - 1, Comma) ? Sequel::Value : Sequel::Field;
    }

    /// Leaves the last mark of the gap for the level around it.
    void closeBracket(const Level &level, Gap gap, Sequel sequel)
    {
        m_owedBrackets = std::max(m_owedBrackets - 1, 0);
        const QString cause = Tr::tr("This [ has no closing ].");
        if (sequel == Sequel::Record && !bracketIsEvident(m_pieces, level)) {
            m_log.report(m_pieces[level.start].begin, cause);
            return;
        }
        if (gap.next - gap.begin >= 2) {
            m_at = gap.next - 1;
            mendPunctuation(m_pieces, level, {gap.begin, m_at}, Sequel::Closer, m_log);
        }
        if (m_at < gap.next && m_pieces[m_at].startsLine)
            m_log.insert(m_pieces[m_at].begin, "] ");
        else
            m_log.insert(previousEnd(), " ]");
        m_log.report(m_pieces[level.start].begin, cause, Tr::tr("Added the closing ]."));
    }

    /// Passes what cannot be read. Returns whether another field of `level` follows.
    bool recover(Level &level)
    {
        for (const size_t from = m_at; !at(End);) {
            const bool endsHere = at(CloseBracket) && level.isBracket;
            if (endsHere || (at(Dot) && !level.isBracket && m_pieces[m_at + 1].startsLine)) {
                ++m_at;
                return false;
            }
            const bool afterSemicolon = m_at > from && m_pieces.is(m_at - 1, Semicolon);
            if (afterSemicolon || m_pieces[m_at].startsLine) {
                const Sequel sequel =
                    sequelOf(m_pieces, level, {m_at - (afterSemicolon ? 1 : 0), m_at});
                if (sequel == Sequel::Record)
                    return false;
                if (sequel == Sequel::Field && m_pieces.isPredicate(m_at))
                    return true;
            }
            if (at(OpenBracket))
                value(level);
            else
                ++m_at;
        }
        return false;
    }

    const Pieces &m_pieces;
    RepairLog &m_log;
    size_t m_at = 0;
    int m_depth = 0;
    int m_owedBrackets = 0; ///< How many closing brackets the record is known to lack.
    bool m_isTooDeep = false;
};

} // namespace

void mendGrammar(const Pieces &pieces, RepairLog &log)
{
    GrammarMender(pieces, log).run();
}

} // namespace steward::syntax
