#include "core/rdf/sourcemap.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace steward {
namespace {

std::vector<quint32> lineStartsOf(std::string_view text)
{
    std::vector<quint32> starts{0};
    for (quint32 index = 0; index < text.size(); ++index) {
        const char byte = text[index];
        if (byte == '\n' || (byte == '\r' && !text.substr(index + 1).starts_with('\n')))
            starts.push_back(index + 1);
    }
    return starts;
}

int lineAt(const std::vector<quint32> &lineStarts, quint32 offset)
{
    return int(std::ranges::upper_bound(lineStarts, offset) - lineStarts.begin());
}

using SortKey = std::array<quint32, 3>;

SortKey sortKeyOf(const Triple &triple)
{
    return {triple.subject.serial(), triple.predicate.serial(), triple.object.serial()};
}

} // namespace

Error errorAt(std::string_view text, qsizetype offset, const QString &cause)
{
    const std::vector<quint32> starts = lineStartsOf(text);
    const int line = lineAt(starts, quint32(offset));
    const std::string_view before = text.substr(starts[line - 1], offset - starts[line - 1]);
    const auto characters =
        std::ranges::count_if(before, [](uchar byte) { return (byte & 0xC0) != 0x80; });
    return {cause, line, int(characters) + 1};
}

SourceMap::SourceMap(QByteArray text, QList<Triple> triples, QList<TurtleOutline::Statement> places)
    : m_text(std::move(text))
    , m_triples(std::move(triples))
    , m_places(std::move(places))
{}

int SourceMap::lineOf(const Triple &wanted) const
{
    if (m_lineStarts.empty())
        buildIndex();
    const std::optional<quint32> offset = offsetOf(wanted);
    return offset ? lineAt(m_lineStarts, *offset) : 0;
}

Term SourceMap::subjectAt(int line) const
{
    if (m_lineStarts.empty())
        buildIndex();
    if (line < 1 || line > std::ssize(m_lineStarts))
        return {};
    const auto next = std::ranges::lower_bound(m_places, m_lineStarts[line - 1], {},
                                               &TurtleOutline::Statement::object);
    return m_triples.value(next - m_places.begin()).subject;
}

void SourceMap::rename(const std::function<Triple(const Triple &)> &renamed)
{
    std::ranges::transform(m_triples, m_triples.begin(), renamed);
    *this = SourceMap(m_text, m_triples, m_places);
}

void SourceMap::buildIndex() const
{
    m_lineStarts = lineStartsOf({m_text.constData(), size_t(m_text.size())});
    std::vector<std::pair<SortKey, quint32>> entries;
    entries.reserve(m_triples.size());
    for (const Triple &triple : m_triples)
        entries.emplace_back(sortKeyOf(triple), quint32(entries.size()));
    std::ranges::sort(entries);
    m_sorted.reserve(entries.size());
    for (const auto &entry : entries)
        m_sorted.push_back(entry.second);
}

std::optional<quint32> SourceMap::offsetOf(const Triple &wanted) const
{
    const SortKey key = sortKeyOf(wanted);
    for (int parts = 3; parts > 0; --parts) {
        const auto matches = std::ranges::equal_range(
            m_sorted, key,
            [parts](const SortKey &left, const SortKey &right) {
                return std::lexicographical_compare(left.begin(), left.begin() + parts,
                                                    right.begin(), right.begin() + parts);
            },
            [this](quint32 index) { return sortKeyOf(m_triples[index]); });
        if (!matches.empty()) {
            const TurtleOutline::Statement &first = m_places[std::ranges::min(matches)];
            return parts == 1 ? first.subject : first.object;
        }
    }
    if (m_mentions.isEmpty()) {
        for (qsizetype index = m_triples.size() - 1; index >= 0; --index)
            m_mentions.insert(m_triples[index].object, m_places[index].object);
    }
    const auto mention = m_mentions.constFind(wanted.subject);
    return mention == m_mentions.cend() ? std::nullopt : std::optional(*mention);
}

} // namespace steward
