#include "app/gui/reviewmodel.h"

namespace steward {

ReviewModel::ReviewModel(const Dialogs::Review &review, QList<bool> ticks)
    : m_review(review)
    , m_ticks(std::move(ticks))
{}

int ReviewModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_review.rows.size());
}

int ReviewModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_review.headings.size());
}

QVariant ReviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? m_review.headings.value(section)
               : QVariant();
}

Qt::ItemFlags ReviewModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, hasTick(index));
}

QVariant ReviewModel::data(const QModelIndex &index, int role) const
{
    if (role == Qt::CheckStateRole && hasTick(index))
        return m_ticks[index.row()] ? Qt::Checked : Qt::Unchecked;
    return role == Qt::DisplayRole ? m_review.rows.value(index.row()).value(index.column())
                                   : QVariant();
}

bool ReviewModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !hasTick(index))
        return false;
    m_ticks[index.row()] = value.toInt() == Qt::Checked;
    emit dataChanged(index, index, {role});
    return true;
}

bool ReviewModel::hasTick(const QModelIndex &index) const
{
    return index.column() == 0 && index.row() < m_ticks.size();
}

} // namespace steward
