#include "core/document/source.h"

#include <algorithm>

namespace steward {

// A day's edits make a chain that is too long to be let go by recursion.
Source::~Source()
{
    while (earlier && earlier.use_count() == 1)
        earlier = std::exchange(earlier->earlier, {});
}

SourcePointer sourceOf(const ParsedRdf &parsed)
{
    if (!parsed.turtle && !parsed.nTriples)
        return std::make_shared<Source>(Source{.layout = parsed.layout});
    return std::make_shared<Source>(
        Source{.text = parsed.turtle ? parsed.turtle : parsed.nTriples,
               .layout = parsed.layout,
               .map = parsed.sourceMap,
               .format = parsed.turtle ? RdfFormat::Turtle : RdfFormat::NTriples});
}

Revision revisionOf(SourcePointer source)
{
    QList<Edit> edits;
    for (; source->earlier; source = source->earlier)
        edits.append(source->edit);
    std::ranges::reverse(edits);
    return {source, edits};
}

} // namespace steward
