#include "forms/table/recordtablemodel.h"

#include "core/base/text.h"
#include "core/document/wording.h"
#include "forms/table/tablecells.h"
#include "forms/widgets/parts.h"

namespace steward {

RecordTableModel::RecordTableModel(const EditSession &session, const RecordClass &recordClass,
                                   QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
    , m_class(recordClass)
    , m_rows(session.document(), recordClass)
{}

void RecordTableModel::setFields(const QList<const Field *> &fields,
                                 const std::optional<ComputedColumn> &computed)
{
    beginResetModel();
    m_computed = computed;
    m_fields = fields;
    m_rows.setSearchedFields(fields);
    m_shown = m_rows.matching(m_filter);
    endResetModel();
}

QList<Term> RecordTableModel::columns() const
{
    QList<Term> ids;
    if (m_computed)
        ids.append(m_computed->id);
    for (const Field *field : m_fields)
        ids.append(field->property());
    return ids;
}

const ComputedColumn *RecordTableModel::computedAt(int column) const
{
    return m_computed && column == nameColumn + 1 ? &*m_computed : nullptr;
}

void RecordTableModel::setFilter(const RowFilter &filter)
{
    m_filter = filter;
    arrange();
}

void RecordTableModel::catchUp()
{
    if (m_rows.catchUp())
        arrange();
}

void RecordTableModel::sort(int column, Qt::SortOrder order)
{
    if (column < 0)
        return;
    const ComputedColumn *computed = computedAt(column);
    if (computed && computed->prepareSorting && !computed->prepareSorting(m_rows.ordered())) {
        emit sortingCancelled();
        return;
    }
    if (computed)
        m_rows.sortByNumber(computed->sortKeyOf, order);
    else
        m_rows.sortBy(columnField(column), order);
    arrange();
}

void RecordTableModel::arrange()
{
    beginResetModel();
    m_shown = m_rows.matching(m_filter);
    endResetModel();
}

const Field *RecordTableModel::fieldAt(int row, int column) const
{
    const Field *field = columnField(column);
    const Field *own =
        field ? m_session.records().fieldOf(recordAt(row), field->property()) : nullptr;
    return own ? own : field;
}

int RecordTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_shown.size());
}

int RecordTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : firstFieldColumn() + int(m_fields.size());
}

QVariant RecordTableModel::data(const QModelIndex &index, int role) const
{
    const Term record = recordAt(index.row());
    if (const ComputedColumn *computed = computedAt(index.column()))
        return role == Qt::DisplayRole ? computed->textOf(record) : QVariant();
    const Field *field = columnField(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return field ? shownCellText(m_session.records(), *field, record)
                     : shortened(m_session.records().nameOf(record), 200);
    case Qt::DecorationRole:
    case Qt::BackgroundRole:
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return problemData(index, role);
    default:
        return {};
    }
}

QVariant RecordTableModel::problemData(const QModelIndex &index, int role) const
{
    const Records records = m_session.records();
    const Field *field = columnField(index.column());
    const QList<Finding> problems =
        cellProblems(m_session.document(), records, field, recordAt(index.row()));
    if (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole) {
        QStringList lines;
        for (const Finding &problem : problems.mid(0, 5))
            lines.append(messageText(records, problem));
        if (role == Qt::AccessibleDescriptionRole)
            return lines.join(u' ');
        const QString text = lines.isEmpty() ? index.data().toString() : lines.join(u'\n');
        return text.isEmpty() ? QString() : plainToolTip(text);
    }
    if (problems.isEmpty())
        return {};
    const bool isError = problems.first().severity == Severity::Error;
    if (role == Qt::DecorationRole)
        return iconOf(isError ? Glyph::Error : Glyph::Warning);
    return field ? tintOf(isError ? Tone::Error : Tone::Warning, 0.1F) : QVariant();
}

QVariant RecordTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return QAbstractTableModel::headerData(section, orientation, role);
    const Field *field = columnField(section);
    const ComputedColumn *computed = computedAt(section);
    if (role == Qt::DisplayRole)
        return field ? field->label : computed ? computed->label : m_class.label;
    const QString help = field ? field->help : computed ? computed->help : QString();
    if (role == Qt::ToolTipRole && !help.isEmpty())
        return plainToolTip(help);
    return {};
}

} // namespace steward
