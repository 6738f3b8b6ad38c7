#pragma once

#include "app/gui/workspace.h"
#include "core/quality/score.h"

#include <QScrollArea>

class QVBoxLayout;

namespace steward {

/// What would earn a dataset more points, each as a link to its field.
class AdditionList final : public QScrollArea
{
public:
    explicit AdditionList(Workspace &workspace);

    void showAdditions(Term dataset, const QList<Addition> &additions);

private:
    struct Row
    {
        Addition addition;
        bool isLink = true;

        friend bool operator==(const Row &, const Row &) = default;
    };

    Row rowFor(Addition addition) const;
    void addRow(const Row &row);
    void follow(const Addition &addition);
    void addDistribution();

    Workspace &m_workspace;
    QVBoxLayout *m_column;
    Term m_dataset;
    QList<Row> m_rows;
};

} // namespace steward
