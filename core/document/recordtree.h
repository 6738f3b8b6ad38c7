#pragma once

#include "core/profile/records.h"

#include <functional>
#include <optional>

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
        const RecordClass *recordClass = nullptr;
    };
    static constexpr int root = 0;

    /// Is told of a row that comes or goes, and must call `change` to make it happen.
    using RowChange = std::function<void(int parent, int row, const std::function<void()> &change)>;

    RecordTree() = default;
    explicit RecordTree(const Records &records);

    /// The record at the top, mostly found without building the tree.
    static Term firstRecordOf(const Records &records);

    qsizetype recordCount() const { return m_indexes.size(); }
    const Item &item(int index) const { return m_items[index]; }
    /// The root where the record is not in the tree.
    int indexOf(Term record) const { return m_indexes.value(record, root); }

    /// False where an edit surely leaves the tree as it is.
    bool mayChangeWith(const Records &records, const Edit &edit) const;

    /// Follows an edit in place. Returns false where that cannot be done: build the tree anew.
    bool follow(const Records &records, const Edit &edit, const RowChange &insert,
                const RowChange &remove);
    /// Only the items that match, with those above them.
    RecordTree filtered(const std::function<bool(const Item &)> &matches) const;

private:
    struct Place
    {
        int parent;
        int row;
    };

    bool removeBranch(const Records &records, int top, const RowChange &remove);
    bool insertBranch(const Records &records, Term top, const RowChange &insert);
    std::optional<Place> placeInContainer(const Records &records, const Triple &link) const;
    std::optional<Place> placeAmongItsClass(const Records &records, Term record) const;
    void renumber(Place from);
    int add(Item item);
    void addBranch(const Records &records, Term top, int parent);

    QList<Item> m_items{Item()};
    QHash<Term, int> m_indexes;
};

} // namespace steward
