#pragma once

#include "core/profile/records.h"

namespace steward {

/// The records of a file as a tree: each beneath the record that contains it, and supporting
/// records such as agents under a heading for their class. Every record is in it once.
class RecordTree
{
public:
    struct Item
    {
        Term record; ///< None for a heading and for the root.
        QString heading;
        int parent = 0;
        int row = 0;
        QList<int> children;
    };
    static constexpr int root = 0;

    RecordTree() = default;
    explicit RecordTree(const Records &records);

    const Item &item(int index) const { return m_items[index]; }
    /// The root where the record is not in the tree.
    int indexOf(Term record) const { return m_indexes.value(record, root); }

    /// False where an edit surely leaves the tree as it is.
    bool mayChangeWith(const Records &records, const Edit &edit) const;

private:
    int add(Item item);
    void addBranch(const Records &records, Term top, int parent);

    QList<Item> m_items{Item()};
    QHash<Term, int> m_indexes;
};

} // namespace steward
