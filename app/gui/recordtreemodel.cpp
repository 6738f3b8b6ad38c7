#include "app/gui/recordtreemodel.h"

#include "app/gui/problemsmodel.h"
#include "forms/widgets/parts.h"

namespace steward {

void RecordTreeModel::setSession(EditSession *session)
{
    beginResetModel();
    m_session = session;
    m_whole = session ? RecordTree(session->records()) : RecordTree();
    m_filter.clear();
    m_counts.clear();
    m_parts.clear();
    endResetModel();
    if (session) {
        connect(&session->document(), &Document::changed, this, &RecordTreeModel::onChanged);
        connect(session, &EditSession::findingsChanged, this, &RecordTreeModel::forgetCounts);
        connect(&session->document(), &Document::profileChanged, this, &RecordTreeModel::rebuild);
    }
}

void RecordTreeModel::setFilter(const QString &text)
{
    if (text == m_filter)
        return;
    beginResetModel();
    m_filter = text;
    applyFilter();
    endResetModel();
}

Term RecordTreeModel::recordAt(const QModelIndex &index) const
{
    return itemAt(index).record;
}

QModelIndex RecordTreeModel::indexOf(Term record) const
{
    return indexOfItem(tree().indexOf(record));
}

QModelIndex RecordTreeModel::indexOfItem(int item) const
{
    return item == RecordTree::root ? QModelIndex()
                                    : createIndex(tree().item(item).row, TitleColumn, item);
}

QModelIndex RecordTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, itemAt(parent).children[row])
                                         : QModelIndex();
}

QModelIndex RecordTreeModel::parent(const QModelIndex &child) const
{
    return indexOfItem(itemAt(child).parent);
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
        return item.record ? problemsData(countsOf(item.record), role) : QVariant();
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
    return tree().item(index.isValid() ? int(index.internalId()) : RecordTree::root);
}

void RecordTreeModel::rebuild()
{
    beginResetModel();
    m_whole = RecordTree(m_session->records());
    m_counts.clear();
    m_parts.clear();
    applyFilter();
    endResetModel();
}

void RecordTreeModel::applyFilter()
{
    m_matching = isFiltered()
                     ? m_whole.filtered(std::bind_front(&RecordTreeModel::passesFilter, this))
                     : RecordTree();
}

bool RecordTreeModel::passesFilter(const RecordTree::Item &item) const
{
    return (item.record ? m_session->records().nameOf(item.record) : item.heading)
        .contains(m_filter, Qt::CaseInsensitive);
}

void RecordTreeModel::onChanged(const Edit &edit)
{
    const Records records = m_session->records();
    for (const Triple &triple : edit.removed + edit.added) {
        m_parts.remove(records.ownerOf(triple.subject));
        m_parts.remove(records.ownerOf(triple.object));
    }
    forgetCounts();

    bool isFilterStale = false;
    const auto announcing = [&](auto begin, auto end) {
        return [&, begin, end](int parent, int row, const std::function<void()> &change) {
            isFilterStale = isFiltered();
            if (!isFilterStale)
                (this->*begin)(indexOfItem(parent), row, row);
            change();
            if (!isFilterStale)
                (this->*end)();
        };
    };
    if (!m_whole.follow(
            records, edit,
            announcing(&RecordTreeModel::beginInsertRows, &RecordTreeModel::endInsertRows),
            announcing(&RecordTreeModel::beginRemoveRows, &RecordTreeModel::endRemoveRows))) {
        rebuild();
        return;
    }
    QSet<Term> subjects;
    for (const Triple &triple : edit.removed + edit.added)
        subjects.insert(triple.subject);
    for (const Term subject : std::as_const(subjects)) {
        refresh(subject);
        if (const int item = m_whole.indexOf(subject); isFiltered() && item != RecordTree::root) {
            const int shown = m_matching.indexOf(subject);
            isFilterStale |=
                passesFilter(m_whole.item(item))
                    ? shown == RecordTree::root
                    : shown != RecordTree::root && m_matching.item(shown).children.isEmpty();
        }
    }
    if (isFilterStale) {
        beginResetModel();
        applyFilter();
        endResetModel();
    }
}

/// The record, and the nodes whose problems count as its own.
QList<Term> RecordTreeModel::partsOf(Term record) const
{
    const Records records = m_session->records();
    QList<Term> &parts = m_parts[record];
    if (!parts.isEmpty()) {
        parts.removeIf([&](Term part) { return records.ownerOf(part) != record; });
        return parts;
    }
    parts.append(record);
    QSet<Term> seen{record};
    for (qsizetype next = 0; next < parts.size(); ++next) {
        for (const Graph::Property &property : records.graph().outgoing(parts[next])) {
            for (const Term value : property.values) {
                if (m_whole.indexOf(value) == RecordTree::root && !seen.contains(value)
                    && records.ownerOf(value) == record) {
                    seen.insert(value);
                    parts.append(value);
                }
            }
        }
    }
    return parts;
}

RecordTreeModel::Counts RecordTreeModel::countsOf(Term record) const
{
    if (const auto known = m_counts.constFind(record); known != m_counts.cend())
        return *known;
    Counts counts;
    for (const Term part : partsOf(record)) {
        for (const Finding &problem : m_session->document().findings().problemsAt(part))
            ++(m_session->isToDo(problem)            ? counts.toDo
               : problem.severity == Severity::Error ? counts.errors
                                                     : counts.warnings);
    }
    m_counts.insert(record, counts);
    return counts;
}

void RecordTreeModel::forgetCounts()
{
    for (const Term record : std::exchange(m_counts, {}).keys())
        refresh(record);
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
