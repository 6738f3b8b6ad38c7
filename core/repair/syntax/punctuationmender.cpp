#include "core/repair/syntax/punctuationmender.h"

#include "core/base/tr.h"
#include "core/repair/syntax/textscan.h"

namespace steward::syntax {

using enum Token::Kind;

namespace {

struct Mark
{
    std::string_view spaced;
    QString cause;
    QString added;
    QString replaced;
};

Token::Kind markKindBefore(Sequel sequel)
{
    if (sequel == Sequel::Value)
        return Comma;
    return sequel == Sequel::Record ? Dot : Semicolon;
}

Mark markBefore(Sequel sequel)
{
    if (sequel == Sequel::Value) {
        return {",", Tr::tr("Another value follows, so a comma belongs here."),
                Tr::tr("Added the missing comma."), Tr::tr("Changed it to a comma.")};
    }
    if (sequel == Sequel::Field) {
        return {" ;", Tr::tr("Another field follows, so a semicolon belongs here."),
                Tr::tr("Added the missing semicolon."), Tr::tr("Changed it to a semicolon.")};
    }
    return {" .", Tr::tr("The record ends here, so a dot belongs here."),
            Tr::tr("Added the missing dot."), Tr::tr("Changed it to a dot.")};
}

QString strayMarkCause(const Pieces &pieces, size_t index)
{
    if (pieces.is(index, CloseBracket))
        return Tr::tr("This ] has no opening [.");
    return Tr::tr("The character %1 cannot stand here.").arg(QLatin1Char(pieces.textOf(index)[0]));
}

/// Puts the mark that `sequel` needs in a gap that lacks it. Returns the piece that it replaced.
size_t supplyMark(const Pieces &pieces, Gap gap, Sequel sequel, RepairLog &log)
{
    const Mark mark = markBefore(sequel);
    const Piece &last = pieces[gap.next - 1];
    if (!pieces.isMark(gap.next - 1) || gap.begin == gap.next) {
        log.insert(last.end, mark.spaced);
        log.report(last.end, mark.cause, mark.added);
        return Pieces::none;
    }
    // A dot that touches a name on both sides would join them.
    const bool touchesNext = !isGap(byteAt(log.text(), last.end));
    log.replace(last.begin, last.end,
                std::string(1, mark.spaced.back()) + (touchesNext ? " " : ""));
    log.report(last.begin, mark.cause, mark.replaced);
    return gap.next - 1;
}

} // namespace

void mendPunctuation(const Pieces &pieces, const Level &level, Gap gap, Sequel sequel,
                     RepairLog &log)
{
    size_t kept = Pieces::none;
    for (size_t index = gap.begin; index < gap.next; ++index) {
        if (pieces.is(index, markKindBefore(sequel)))
            kept = kept == Pieces::none ? index : kept;
    }
    if (kept == Pieces::none && sequel != Sequel::Closer)
        kept = supplyMark(pieces, gap, sequel, log);

    for (size_t index = gap.begin; index < gap.next; ++index) {
        // Turtle allows spare semicolons after a field, up to the dot.
        const bool isSpare = pieces.is(index, Semicolon) && sequel != Sequel::Value
                             && level.hasField && (sequel != Sequel::Record || index < kept);
        if (index == kept || isSpare)
            continue;
        // Fields that stand deeper than the record's own show that it is the [ that was lost.
        if (pieces.is(index, CloseBracket) && level.lastFieldIndent > pieces[index].indent
            && (level.lastFieldIndent > level.fieldIndent
                || pieces[index].indent > pieces[level.start].indent))
            log.report(pieces[index].begin, strayMarkCause(pieces, index));
        else
            removeStray(pieces, index, log);
    }
}

void removeStray(const Pieces &pieces, size_t index, RepairLog &log)
{
    const Piece &piece = pieces[index];
    const bool separates = piece.begin > 0 && !isGap(log.text()[piece.begin - 1])
                           && !isGap(byteAt(log.text(), piece.end));
    log.replace(piece.begin, piece.end, separates ? " " : "");
    log.report(piece.begin, strayMarkCause(pieces, index), Tr::tr("Removed it."));
}

} // namespace steward::syntax
