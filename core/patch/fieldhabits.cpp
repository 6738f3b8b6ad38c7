#include "core/patch/fieldhabits.h"

#include <algorithm>

namespace steward {
namespace {

constexpr qsizetype longestValueLine = 100;

/// The width of each property with the space after it, if that lines up the values; else 0.
qsizetype commonPropertyWidth(const Draft &draft, const std::vector<TurtleTree::Entry> &entries)
{
    QHash<qsizetype, qsizetype> padded;
    for (const TurtleTree::Entry &entry : entries) {
        const Draft::Index value = entry.values.front().first;
        if (draft.startsLine(entry.first) && !draft.startsLine(value)
            && draft.gapOf(value).starts_with("  "))
            ++padded[std::ssize(draft.textOf(entry.first)) + std::ssize(draft.gapOf(value))];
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
                         Draft::Index opener, Draft::Index closer)
    : m_tree(tree)
    , m_margin(tree.draft.marginOf(opener) + tree.style.indent)
    , m_fieldGap(tree.style.lineEnd + m_margin)
    , m_separator(tree.style.beforeSemicolon + ';')
    , m_propertyWidth(commonPropertyWidth(tree.draft, entries))
{
    const Draft &draft = tree.draft;
    bool hasOwnLines = false;
    for (size_t index = 0; index < entries.size(); ++index) {
        const Draft::Index property = entries[index].first;
        const Draft::Index semicolon = index > 0 ? entries[index - 1].last + 1 : -1;
        const bool hasSemicolon = index > 0 && draft.kindOf(semicolon) == Token::Kind::Semicolon;
        if (hasSemicolon && !draft.startsLine(semicolon))
            m_separator = gapBefore(semicolon) + ';';
        if (draft.startsLine(property)) {
            hasOwnLines = true;
            m_margin = draft.marginOf(property);
            m_fieldGap = gapBefore(property);
        } else if (index > 0 && draft.kindOf(property - 1) == Token::Kind::Semicolon
                   && draft.startsLine(property - 1)) {
            hasOwnLines = true;
            m_margin = draft.marginOf(property);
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
        !hasOwnLines && !draft.startsLine(closer)
        && (entries.size() > 1
            || (!entries.empty() && draft.kindOf(closer) == Token::Kind::CloseBracket));
    if (isOneLine) {
        m_margin = draft.marginOf(opener);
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
    const Draft &draft = m_tree.draft;
    const TurtleTree::Node &last = entry.values.back();
    const bool isSingle = entry.values.size() == 1;
    if (draft.startsLine(last.first))
        return gapBefore(last.first);
    const qsizetype column =
        std::ssize(draft.lineBefore(last.last)) + std::ssize(draft.textOf(last.last));
    if (column + length > longestValueLine && m_fieldGap != " ")
        return m_tree.style.lineEnd + draft.marginOf(entry.first) + m_tree.style.indent;
    return isSingle ? " " : gapBefore(last.first);
}

/// Without the blank lines that it may hold.
QByteArray FieldHabits::gapBefore(Draft::Index piece) const
{
    const Draft &draft = m_tree.draft;
    return draft.startsLine(piece) ? m_tree.style.lineEnd + draft.marginOf(piece)
                                   : QByteArrayView(draft.gapOf(piece)).toByteArray();
}

} // namespace steward
