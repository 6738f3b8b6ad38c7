#include "core/document/recordtree.h"

#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/rdf/namespaces.h"

namespace steward {
namespace {

/// A longer chain of containers starts again at the top, since views recurse over a tree.
constexpr int deepestBranch = 20;

/// Placing a record looks at its siblings, so for more than this a new tree is quicker.
constexpr qsizetype mostRecordsFollowed = 40;

} // namespace

RecordTree::RecordTree(const Records &records)
{
    const QList<const RecordClass *> &classes = records.profile().classes();
    std::map<qsizetype, QList<Term>> byClass;
    for (const Term subject : records.graph().subjects()) {
        if (records.isRecord(subject)) {
            const qsizetype rank = classes.indexOf(records.classOf(subject));
            byClass[rank < 0 ? classes.size() : rank].append(subject);
        }
    }
    const auto isMain = [&](qsizetype rank) {
        return rank < classes.size() && classes[rank]->role == Role::Main;
    };
    // First those that nothing contains; what is left then are records that contain each other.
    for (const bool onlyTops : {true, false}) {
        for (const auto &[rank, members] : byClass) {
            for (const Term record : isMain(rank) ? members : QList<Term>()) {
                if (!m_indexes.contains(record)
                    && (!onlyTops || containersOf(records, record).isEmpty()))
                    addBranch(records, record, root);
            }
        }
    }
    for (const auto &[rank, members] : byClass) {
        int heading = root;
        for (const Term record : members) {
            if (m_indexes.contains(record))
                continue;
            if (heading == root)
                heading = add({.heading = rank < classes.size() ? classes[rank]->plural
                                                                : Tr::tr("Other records")});
            addBranch(records, record, heading);
        }
    }
}

Term RecordTree::firstRecordOf(const Records &records)
{
    const QList<const RecordClass *> &classes = records.profile().classes();
    const qsizetype bestRank =
        std::ranges::find(classes, Role::Main, &RecordClass::role) - classes.begin();
    Term first;
    qsizetype firstRank = classes.size();
    for (const Term subject : records.graph().subjects()) {
        const qsizetype rank = classes.indexOf(records.classOf(subject));
        if (rank >= 0 && rank < firstRank && classes[rank]->role == Role::Main
            && containersOf(records, subject).isEmpty()) {
            first = subject;
            firstRank = rank;
            if (rank == bestRank)
                break;
        }
    }
    if (first)
        return first;
    const RecordTree tree(records);
    int index = root;
    while (!tree.item(index).record && !tree.item(index).children.isEmpty())
        index = tree.item(index).children.first();
    return tree.item(index).record;
}

bool RecordTree::mayChangeWith(const Records &records, const Edit &edit) const
{
    return std::ranges::any_of(edit.removed + edit.added, [&](const Triple &triple) {
        const auto hasMoved = [&](Term node) {
            return m_indexes.contains(node) != records.isRecord(node);
        };
        return hasMoved(triple.subject) || hasMoved(triple.object)
               || m_indexes.contains(triple.object)
               || (triple.predicate == rdf::type && m_indexes.contains(triple.subject));
    });
}

bool RecordTree::follow(const Records &records, const Edit &edit, const RowChange &insert,
                        const RowChange &remove)
{
    QList<Term> moved;
    for (const Triple &triple : edit.removed + edit.added) {
        for (const Term node : {triple.subject, triple.object}) {
            const int index = indexOf(node);
            if ((index != root) != records.isRecord(node)) {
                if (!moved.contains(node))
                    moved.append(node);
            } else if (index != root && item(index).recordClass != records.classOf(node)) {
                return false;
            }
        }
        if (moved.size() > mostRecordsFollowed)
            return false;
        if (m_indexes.contains(triple.object) && records.isRecord(triple.object)) {
            const RecordClass *userClass = m_indexes.contains(triple.subject)
                                               ? item(indexOf(triple.subject)).recordClass
                                               : records.classOf(triple.subject);
            const Field *field = userClass ? userClass->field(triple.predicate) : nullptr;
            if (field && field->contains)
                return false;
        }
    }
    for (const Term node : std::as_const(moved)) {
        if (m_indexes.contains(node) && !records.isRecord(node)
            && !removeBranch(records, indexOf(node), remove))
            return false;
    }
    // One whose container is new too comes with that container.
    const auto isMissing = [&](Term node) {
        return !m_indexes.contains(node) && records.isRecord(node);
    };
    for (const Term node : std::as_const(moved)) {
        if (isMissing(node) && !isMissing(containersOf(records, node).value(0).subject)
            && !insertBranch(records, node, insert))
            return false;
    }
    return std::ranges::none_of(moved, isMissing);
}

RecordTree RecordTree::filtered(const std::function<bool(const Item &)> &matches) const
{
    RecordTree result;
    // An item is copied before its children, and taken back if neither it nor they match.
    const auto copy = [&](const auto &self, int from, int parent) -> void {
        for (const int child : item(from).children) {
            const Item &own = item(child);
            const int index = result.add({.record = own.record,
                                          .heading = own.heading,
                                          .parent = parent,
                                          .recordClass = own.recordClass});
            self(self, child, index);
            if (result.item(index).children.isEmpty() && !matches(own)) {
                result.m_items[parent].children.removeLast();
                result.m_items.removeLast();
                result.m_indexes.remove(own.record);
            }
        }
    };
    copy(copy, root, root);
    return result;
}

bool RecordTree::removeBranch(const Records &records, int top, const RowChange &remove)
{
    QList<int> branch{top};
    for (qsizetype next = 0; next < branch.size(); ++next) {
        if (records.isRecord(item(branch[next]).record))
            return false;
        branch += item(branch[next]).children;
    }
    const Place place{item(top).parent, item(top).row};
    if (!item(place.parent).heading.isEmpty() && item(place.parent).children.size() == 1)
        return false;
    remove(place.parent, place.row, [&] {
        for (const int index : std::as_const(branch))
            m_indexes.remove(item(index).record);
        m_items[place.parent].children.removeAt(place.row);
        renumber(place);
    });
    return true;
}

bool RecordTree::insertBranch(const Records &records, Term top, const RowChange &insert)
{
    const QList<Triple> links = containersOf(records, top);
    const std::optional<Place> found = links.isEmpty() ? placeAmongItsClass(records, top)
                                                       : placeInContainer(records, links.first());
    if (!found || links.size() > 1)
        return false;
    const Place place = *found;
    insert(place.parent, place.row, [&] {
        addBranch(records, top, place.parent);
        QList<int> &siblings = m_items[place.parent].children;
        siblings.move(siblings.size() - 1, place.row);
        renumber(place);
    });
    return true;
}

std::optional<RecordTree::Place> RecordTree::placeInContainer(const Records &records,
                                                              const Triple &link) const
{
    Place place{indexOf(link.subject), 0};
    int depth = 0;
    for (int above = place.parent; above != root; above = item(above).parent)
        ++depth;
    if (place.parent == root || depth >= deepestBranch)
        return std::nullopt;
    const QList<int> &siblings = item(place.parent).children;
    for (const Field &field : item(place.parent).recordClass->fields) {
        for (const Triple &each :
             field.contains ? field.triplesOn(records.graph(), link.subject) : QList<Triple>()) {
            if (each == link)
                return place;
            if (place.row < siblings.size() && item(siblings[place.row]).record == each.object)
                ++place.row;
        }
    }
    return std::nullopt;
}

std::optional<RecordTree::Place> RecordTree::placeAmongItsClass(const Records &records,
                                                                Term record) const
{
    const RecordClass *recordClass = records.classOf(record);
    std::optional<Place> place;
    bool isPassed = false;
    for (const Term subject : records.graph().subjects()) {
        isPassed |= subject == record;
        if (isPassed && place)
            break;
        const Item &other = item(indexOf(subject));
        if (other.record && other.recordClass == recordClass && !item(other.parent).record)
            place = Place{other.parent, isPassed ? other.row : other.row + 1};
    }
    return place;
}

void RecordTree::renumber(Place from)
{
    const QList<int> siblings = item(from.parent).children;
    for (int row = from.row; row < siblings.size(); ++row)
        m_items[siblings[row]].row = row;
}

int RecordTree::add(Item item)
{
    const int index = int(m_items.size());
    item.row = int(m_items[item.parent].children.size());
    m_items[item.parent].children.append(index);
    if (item.record)
        m_indexes.insert(item.record, index);
    m_items.append(std::move(item));
    return index;
}

void RecordTree::addBranch(const Records &records, Term top, int parent)
{
    QList<int> level{add({.record = top, .parent = parent, .recordClass = records.classOf(top)})};
    for (int depth = 0; depth < deepestBranch && !level.isEmpty(); ++depth) {
        for (const int index : std::exchange(level, {})) {
            const Term record = m_items[index].record;
            const RecordClass *recordClass = m_items[index].recordClass;
            if (!recordClass)
                continue;
            for (const Field &field : recordClass->fields) {
                for (const Triple &link :
                     field.contains ? field.triplesOn(records.graph(), record) : QList<Triple>()) {
                    if (!m_indexes.contains(link.object) && records.isRecord(link.object))
                        level.append(add({.record = link.object,
                                          .parent = index,
                                          .recordClass = records.classOf(link.object)}));
                }
            }
        }
    }
}

} // namespace steward
