#pragma once

#include "app/gui/dialogs.h"

#include <QAbstractTableModel>

namespace steward {

/// The rows of a review, to which it refers. With `ticks`, each row has a check box.
class ReviewModel final : public QAbstractTableModel
{
public:
    ReviewModel(const Dialogs::Review &review, QList<bool> ticks);

    const QList<bool> &ticks() const { return m_ticks; }

    int rowCount(const QModelIndex &parent) const final;
    int columnCount(const QModelIndex &parent) const final;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const final;
    Qt::ItemFlags flags(const QModelIndex &index) const final;
    QVariant data(const QModelIndex &index, int role) const final;
    bool setData(const QModelIndex &index, const QVariant &value, int role) final;

private:
    bool hasTick(const QModelIndex &index) const;

    const Dialogs::Review &m_review;
    QList<bool> m_ticks;
};

} // namespace steward
