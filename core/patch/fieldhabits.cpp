#include "core/patch/fieldhabits.h"

#include <algorithm>

namespace steward {
namespace {

constexpr qsizetype longestValueLine = 100;

/// The width of each property with the space after it, if that lines up the values; else 0.
qsizetype commonPropertyWidth(const MarkedText &marked,
                              const std::vector<TurtleTree::Entry> &entries)
{
    QHash<qsizetype, qsizetype> padded;
    for (const TurtleTree::Entry &entry : entries) {
        const MarkedText::Index value = entry.values.front().first;
        if (marked.startsLine(entry.first) && !marked.startsLine(value)
            && marked.gapOf(value).starts_with("  "))
            ++padded[std::ssize(marked.textOf(entry.first)) + std::ssize(marked.gapOf(value))];
    }
    qsizetype width = 0;
    for (const auto &[candidate, count] : padded.asKeyValueRange()) {
        if (count > 1 && std::pair(count, candidate) > std::pair(padded.value(width), width))
            width = candidate;
    }
    return width;
}

} // namespace

FieldHabits::FieldHabits(const TurtleTree &tree, const std::vector<TurtleTree::Entry> &entries,
                         MarkedText::Index opener, MarkedText::Index closer)
    : m_tree(tree)
    , m_margin(tree.marked.marginOf(opener) + tree.style.indent)
    , m_fieldGap(tree.style.lineEnd + m_margin)
    , m_separator(tree.style.beforeSemicolon + ';')
    , m_propertyWidth(commonPropertyWidth(tree.marked, entries))
{
    const MarkedText &marked = tree.marked;
    bool hasOwnLines = false;
    for (size_t index = 0; index < entries.size(); ++index) {
        const MarkedText::Index property = entries[index].first;
        const MarkedText::Index semicolon = index > 0 ? entries[index - 1].last + 1 : -1;
        const bool hasSemicolon = index > 0 && marked.kindOf(semicolon) == Token::Kind::Semicolon;
        if (hasSemicolon && !marked.startsLine(semicolon))
            m_separator = gapBefore(semicolon) + ';';
        if (marked.startsLine(property)) {
            hasOwnLines = true;
            m_margin = marked.marginOf(property);
            m_fieldGap = gapBefore(property);
        } else if (index > 0 && marked.kindOf(property - 1) == Token::Kind::Semicolon
                   && marked.startsLine(property - 1)) {
            hasOwnLines = true;
            m_margin = marked.marginOf(property);
            m_fieldGap = gapBefore(property - 1) + ';' + gapBefore(property);
            m_separator.clear();
        }
        m_repeatsProperties |= index > 0 && entries[index - 1].property == entries[index].property;
    }
    if (m_fieldGap.contains(';'))
        m_separator.clear();
    else if (m_separator.isEmpty())
        m_separator = tree.style.beforeSemicolon + ';';

    const bool isOneLine =
        !hasOwnLines && !marked.startsLine(closer)
        && (entries.size() > 1
            || (!entries.empty() && marked.kindOf(closer) == Token::Kind::CloseBracket));
    if (isOneLine) {
        m_margin = marked.marginOf(opener);
        m_fieldGap = " ";
    }
    m_repeatsProperties &= std::ranges::all_of(
        entries, [](const TurtleTree::Entry &entry) { return entry.values.size() == 1; });
}

QByteArray FieldHabits::valueGap(const QByteArray &property) const
{
    return QByteArray(std::max<qsizetype>(1, m_propertyWidth - property.size()), ' ');
}

QByteArray FieldHabits::nextValueGap(const TurtleTree::Entry &entry, qsizetype length) const
{
    const MarkedText &marked = m_tree.marked;
    const TurtleTree::Node &last = entry.values.back();
    const bool isSingle = entry.values.size() == 1;
    if (marked.startsLine(last.first))
        return gapBefore(last.first);
    const qsizetype column =
        std::ssize(marked.lineBefore(last.last)) + std::ssize(marked.textOf(last.last));
    if (column + length > longestValueLine && m_fieldGap != " ")
        return m_tree.style.lineEnd + marked.marginOf(entry.first) + m_tree.style.indent;
    return isSingle ? " " : gapBefore(last.first);
}

/// Without the blank lines that it may hold.
QByteArray FieldHabits::gapBefore(MarkedText::Index piece) const
{
    const MarkedText &marked = m_tree.marked;
    return marked.startsLine(piece) ? m_tree.style.lineEnd + marked.marginOf(piece)
                                    : QByteArrayView(marked.gapOf(piece)).toByteArray();
}

} // namespace steward
