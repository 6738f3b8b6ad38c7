#pragma once

#include "core/patch/turtletree.h"

namespace steward {

/// How one record, or one pair of brackets, sets out its fields; new ones follow that.
class FieldHabits
{
public:
    /// `opener` is the subject's last piece or the opening bracket, and `closer` ends the entries.
    FieldHabits(const TurtleTree &tree, const std::vector<TurtleTree::Entry> &entries,
                MarkedText::Index opener, MarkedText::Index closer);

    /// The white space before a field, and that with which its line then starts.
    QByteArray fieldGap() const { return m_fieldGap; }
    QByteArray margin() const { return m_margin; }
    /// What follows a field to make way for another; empty where the new line starts with it.
    QByteArray separator() const { return m_separator; }
    /// The white space between a property and its first value.
    QByteArray valueGap(const QByteArray &property) const;
    /// The white space after the comma before one more value.
    QByteArray nextValueGap(const TurtleTree::Entry &entry, qsizetype length) const;
    /// Whether each value has its property written before it.
    bool repeatsProperties() const { return m_repeatsProperties; }

private:
    QByteArray gapBefore(MarkedText::Index piece) const;

    const TurtleTree &m_tree;
    QByteArray m_margin;
    QByteArray m_fieldGap;
    QByteArray m_separator;
    qsizetype m_propertyWidth = 0; ///< Where the values are lined up: with the space after it.
    bool m_repeatsProperties = false;
};

} // namespace steward
