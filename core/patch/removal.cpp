#include "core/patch/removal.h"

namespace steward {
namespace {

/// The first piece after `part` that is no comment.
Draft::Index followerOf(const Draft &draft, const TurtleTree::Part &part)
{
    Draft::Index piece = part.last + 1;
    while (draft.kindOf(piece) == Token::Kind::Comment)
        ++piece;
    return piece;
}

/// Of a run of parts that go, one separator stays where there are parts on both sides of it.
template <typename Part>
void strikeOutRuns(Draft &draft, const std::vector<Part> &parts, Draft::Index end)
{
    for (size_t first = 0; first < parts.size(); ++first) {
        if (!parts[first].isGone)
            continue;
        size_t last = first;
        while (last + 1 < parts.size() && parts[last + 1].isGone)
            ++last;
        const bool isAtEnd = last + 1 == parts.size();
        const Draft::Index next = isAtEnd ? end : parts[last + 1].first;
        const bool hasSeparatorAfter = !isAtEnd || followerOf(draft, parts[last]) < end;
        const Draft::Index separatorBefore = first > 0 ? followerOf(draft, parts[first - 1]) : -1;

        // Some put a separator at the start of a line, where it belongs to what follows it.
        if (first > 0 && (!hasSeparatorAfter || draft.startsLine(separatorBefore)))
            draft.remove(separatorBefore, parts[last].last);
        else
            draft.remove(parts[first].first, next - 1);
        first = last;
    }
}

} // namespace

void strikeOutGone(Draft &draft, const std::vector<TurtleTree::Entry> &entries, Draft::Index end)
{
    strikeOutRuns(draft, entries, end);
    for (const TurtleTree::Entry &entry : entries)
        strikeOutRuns(draft, entry.values, entry.last + 1);
}

} // namespace steward
