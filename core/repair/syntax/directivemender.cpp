#include "core/repair/syntax/directivemender.h"

#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/turtlefaults.h"

namespace steward::syntax {

using enum Token::Kind;

namespace {

void mendKeyword(const Pieces &pieces, size_t index, RepairLog &log)
{
    const std::string_view keyword = pieces.isPrefixDirective(index) ? "@prefix" : "@base";
    if (!pieces.is(index, AtWord) || pieces.textOf(index) == keyword)
        return;
    log.replace(pieces[index].begin, pieces[index].end, keyword);
    log.report(pieces[index].begin, Tr::tr("@prefix and @base are written in lower case."),
               Tr::tr("Wrote it in lower case."));
}

/// Returns how many pieces the name takes; 0 where there is none.
size_t mendPrefixName(const Pieces &pieces, size_t index, RepairLog &log)
{
    if (pieces.is(index, PrefixedName) && pieces.textOf(index).ends_with(':'))
        return 1;
    if (!pieces.is(index, Word))
        return 0;
    const bool standsApart = pieces.textOf(index + 1) == ":";
    log.insert(pieces[index].end, ":");
    if (standsApart)
        log.replace(pieces[index + 1].begin, pieces[index + 1].end, {});
    log.report(pieces[index].begin, causeAt(pieces, index, Expected::PrefixName),
               Tr::tr("Put a colon straight after the prefix."));
    return standsApart ? 2 : 1;
}

bool mendNamespace(const Pieces &pieces, size_t index, RepairLog &log)
{
    const std::string_view text = pieces.textOf(index);
    if (!pieces.is(index, String) || text.size() < 2 || text.front() != '"' || text.back() != '"')
        return pieces.is(index, Iri);
    const std::string_view iri = text.substr(1, text.size() - 2);
    if (!isAbsoluteIri(iri) || std::ranges::any_of(iri, isForbiddenInIri))
        return false;
    log.replace(pieces[index].begin, pieces[index].end, '<' + std::string(iri) + '>');
    log.report(pieces[index].begin, causeAt(pieces, index, Expected::Address),
               Tr::tr("Put the address between < and >."));
    return true;
}

size_t abandonDirective(const Pieces &pieces, size_t index, Expected expected, RepairLog &log)
{
    if (!pieces.is(index, Stray))
        log.report(pieces[index].begin, causeAt(pieces, index, expected));
    while (!pieces.is(index, End) && !pieces[index].startsLine)
        ++index;
    return index;
}

} // namespace

size_t mendDirective(const Pieces &pieces, size_t index, RepairLog &log)
{
    const bool needsDot = pieces.is(index, AtWord);
    mendKeyword(pieces, index, log);
    if (pieces.isPrefixDirective(index++)) {
        const size_t length = mendPrefixName(pieces, index, log);
        if (length == 0)
            return abandonDirective(pieces, index, Expected::PrefixName, log);
        index += length;
    }
    if (!mendNamespace(pieces, index, log))
        return abandonDirective(pieces, index, Expected::Address, log);
    const size_t end = pieces[index++].end;
    if (!needsDot)
        return index;
    if (pieces.is(index, Dot))
        return index + 1;

    log.report(end, causeAt(pieces, index, Expected::DirectiveEnd),
               Tr::tr("Added the missing dot."));
    if (!pieces.isMark(index)) {
        log.insert(end, " .");
        return index;
    }
    log.replace(pieces[index].begin, pieces[index].end, ".");
    return index + 1;
}

} // namespace steward::syntax
