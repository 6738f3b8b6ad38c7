#pragma once

#include "core/quality/score.h"

#include <QWidget>

namespace steward {

/// A bar for each dimension, as long as its points: filled where earned, hatched where not checked.
class QualityChart final : public QWidget
{
public:
    QualityChart();

    void showScore(const Score &score);
    QSize sizeHint() const final;

private:
    void paintEvent(QPaintEvent *event) final;
    int rowHeight() const;
    int labelWidth() const;
    int figureWidth() const;

    Score m_score;
};

} // namespace steward
