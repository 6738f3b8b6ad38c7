#include "core/rdf/sourcemap.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace steward {
namespace {

std::vector<quint32> lineStartsOf(std::string_view text)
{
    std::vector<quint32> starts{0};
    if (text.find('\r') == std::string_view::npos) {
        for (size_t end = text.find('\n'); end != std::string_view::npos;
             end = text.find('\n', end + 1))
            starts.push_back(quint32(end + 1));
        return starts;
    }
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
    m_earlierRuns.resize(m_triples.size());
    for (quint32 index = 0; index < m_triples.size(); ++index) {
        const Term subject = m_triples[index].subject;
        if (index == 0 || m_triples[index - 1].subject != subject)
            m_earlierRuns[index] = std::exchange(m_lastRuns[subject], index + 1);
    }
}

void SourceMap::indexSubject(Term subject) const
{
    for (quint32 run = m_lastRuns.value(subject); run != 0; run = m_earlierRuns[run - 1]) {
        quint32 end = run;
        while (end < m_triples.size() && m_triples[end].subject == subject)
            ++end;
        for (quint32 index = end; index-- > run - 1;) {
            m_firsts.insert(m_triples[index], index);
            m_firsts.insert({subject, m_triples[index].predicate}, index);
        }
        m_firsts.insert({subject}, run - 1);
    }
}

std::optional<quint32> SourceMap::offsetOf(const Triple &wanted) const
{
    const Triple record{wanted.subject};
    if (!m_firsts.contains(record))
        indexSubject(wanted.subject);
    for (const Triple &place : {wanted, Triple{wanted.subject, wanted.predicate}, record}) {
        if (const auto first = m_firsts.constFind(place); first != m_firsts.cend())
            return place == record ? m_places[*first].subject : m_places[*first].object;
    }
    if (m_mentions.isEmpty()) {
        for (qsizetype index = m_triples.size() - 1; index >= 0; --index)
            m_mentions.insert(m_triples[index].object, m_places[index].object);
    }
    const auto mention = m_mentions.constFind(wanted.subject);
    return mention == m_mentions.cend() ? std::nullopt : std::optional(*mention);
}

} // namespace steward
