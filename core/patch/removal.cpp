#include "core/patch/removal.h"

namespace steward {
namespace {

/// The first piece after `part` that is no comment.
MarkedText::Index followerOf(const MarkedText &marked, const TurtleTree::Part &part)
{
    MarkedText::Index piece = part.last + 1;
    while (marked.kindOf(piece) == Token::Kind::Comment)
        ++piece;
    return piece;
}

/// Of a run of parts that go, one separator stays where there are parts on both sides of it.
template <typename Part>
void strikeOutRuns(MarkedText &marked, const std::vector<Part> &parts, MarkedText::Index end)
{
    for (size_t first = 0; first < parts.size(); ++first) {
        if (!parts[first].isGone)
            continue;
        size_t last = first;
        while (last + 1 < parts.size() && parts[last + 1].isGone)
            ++last;
        const bool isAtEnd = last + 1 == parts.size();
        const MarkedText::Index next = isAtEnd ? end : parts[last + 1].first;
        const bool hasSeparatorAfter = !isAtEnd || followerOf(marked, parts[last]) < end;
        const MarkedText::Index separatorBefore =
            first > 0 ? followerOf(marked, parts[first - 1]) : -1;

        // Some put a separator at the start of a line, where it belongs to what follows it.
        if (first > 0 && (!hasSeparatorAfter || marked.startsLine(separatorBefore)))
            marked.remove(separatorBefore, parts[last].last);
        else
            marked.remove(parts[first].first, next - 1);
        first = last;
    }
}

} // namespace

void strikeOutGone(MarkedText &marked, const std::vector<TurtleTree::Entry> &entries,
                   MarkedText::Index end)
{
    strikeOutRuns(marked, entries, end);
    for (const TurtleTree::Entry &entry : entries)
        strikeOutRuns(marked, entry.values, entry.last + 1);
}

} // namespace steward
