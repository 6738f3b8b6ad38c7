#include "core/document/recordtree.h"

#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/rdf/namespaces.h"

namespace steward {
namespace {

/// A longer chain of containers starts again at the top, since views recurse over a tree.
constexpr int deepestBranch = 20;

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
    QList<int> level{add({.record = top, .parent = parent})};
    for (int depth = 0; depth < deepestBranch && !level.isEmpty(); ++depth) {
        for (const int index : std::exchange(level, {})) {
            const Term record = m_items[index].record;
            const RecordClass *recordClass = records.classOf(record);
            if (!recordClass)
                continue;
            for (const Field &field : recordClass->fields) {
                for (const Triple &link :
                     field.contains ? field.triplesOn(records.graph(), record) : QList<Triple>()) {
                    if (!m_indexes.contains(link.object) && records.isRecord(link.object))
                        level.append(add({.record = link.object, .parent = index}));
                }
            }
        }
    }
}

} // namespace steward
