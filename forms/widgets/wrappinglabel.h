#pragma once

#include <QLabel>

namespace steward {

/// A plain-text label that measures its text once for each width. QLabel measures anew whenever
/// a layout asks, and in nested forms that is most of the time that a form takes to come up.
class WrappingLabel final : public QLabel
{
public:
    WrappingLabel();

    QSize sizeHint() const final;
    QSize minimumSizeHint() const final;
    int heightForWidth(int width) const final;

private:
    void changeEvent(QEvent *event) final;
    QSize sizeOnOneLine() const;

    mutable QString m_measuredText;
    mutable QSize m_oneLine;
    mutable QHash<int, int> m_heights;
};

} // namespace steward
