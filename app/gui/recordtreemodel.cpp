#include "app/gui/recordtreemodel.h"

#include "app/gui/problemsmodel.h"
#include "forms/widgets/parts.h"

namespace steward {

void RecordTreeModel::setSession(EditSession *session)
{
    beginResetModel();
    m_session = session;
    m_tree = session ? RecordTree(session->records()) : RecordTree();
    m_counts.clear();
    endResetModel();
    if (session) {
        connect(&session->document(), &Document::changed, this, &RecordTreeModel::onChanged);
        connect(session, &EditSession::findingsChanged, this, &RecordTreeModel::countProblems);
        connect(&session->document(), &Document::profileChanged, this, &RecordTreeModel::rebuild);
        countProblems();
    }
}

Term RecordTreeModel::recordAt(const QModelIndex &index) const
{
    return itemAt(index).record;
}

QModelIndex RecordTreeModel::indexOf(Term record) const
{
    const int item = m_tree.indexOf(record);
    return item == RecordTree::root ? QModelIndex()
                                    : createIndex(m_tree.item(item).row, TitleColumn, item);
}

QModelIndex RecordTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, itemAt(parent).children[row])
                                         : QModelIndex();
}

QModelIndex RecordTreeModel::parent(const QModelIndex &child) const
{
    const int item = itemAt(child).parent;
    return item == RecordTree::root ? QModelIndex()
                                    : createIndex(m_tree.item(item).row, TitleColumn, item);
}

int RecordTreeModel::rowCount(const QModelIndex &parent) const
{
    return parent.column() > TitleColumn ? 0 : int(itemAt(parent).children.size());
}

QVariant RecordTreeModel::data(const QModelIndex &index, int role) const
{
    const RecordTree::Item &item = itemAt(index);
    if (!index.isValid() || !m_session)
        return {};
    if (index.column() == ProblemsColumn)
        return problemsData(m_counts.value(item.record), role);
    const Records records = m_session->records();
    if (role == Qt::DisplayRole)
        return item.record ? records.nameOf(item.record) : item.heading;
    if (role == kindRole && item.record)
        return records.kindOf(item.record);
    if (role == Qt::ToolTipRole && item.record)
        return plainToolTip(records.nameOf(item.record));
    return {};
}

Qt::ItemFlags RecordTreeModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    return recordAt(index) ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::ItemIsEnabled;
}

const RecordTree::Item &RecordTreeModel::itemAt(const QModelIndex &index) const
{
    return m_tree.item(index.isValid() ? int(index.internalId()) : RecordTree::root);
}

void RecordTreeModel::rebuild()
{
    beginResetModel();
    m_tree = RecordTree(m_session->records());
    endResetModel();
}

void RecordTreeModel::onChanged(const Edit &edit)
{
    const Records records = m_session->records();
    if (m_tree.mayChangeWith(records, edit)) {
        rebuild();
        return;
    }
    QSet<Term> subjects;
    for (const Triple &triple : edit.removed + edit.added)
        subjects.insert(triple.subject);
    for (const Term subject : std::as_const(subjects))
        refresh(subject);
}

void RecordTreeModel::countProblems()
{
    const Records records = m_session->records();
    QHash<Term, Counts> counts;
    for (const Finding &problem : m_session->document().findings().problems()) {
        Counts &own = counts[records.ownerOf(problem.focus)];
        ++(m_session->isToDo(problem)            ? own.toDo
           : problem.severity == Severity::Error ? own.errors
                                                 : own.warnings);
    }
    const QHash<Term, Counts> before = std::exchange(m_counts, counts);
    for (const Term record : before.keys() + counts.keys()) {
        if (before.value(record) != counts.value(record))
            refresh(record);
    }
}

void RecordTreeModel::refresh(Term record)
{
    if (const QModelIndex title = indexOf(record); title.isValid())
        emit dataChanged(title, title.siblingAtColumn(ProblemsColumn));
}

QVariant RecordTreeModel::problemsData(const Counts &counts, int role) const
{
    if (counts == Counts())
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return counts.errors + counts.toDo + counts.warnings;
    case Qt::DecorationRole:
        return iconOf(counts.errors > 0 ? Glyph::Error
                      : counts.toDo > 0 ? Glyph::ToDo
                                        : Glyph::Warning);
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return problemSummary(counts.errors, counts.toDo, counts.warnings);
    default:
        return {};
    }
}

} // namespace steward
