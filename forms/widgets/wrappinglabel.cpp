#include "forms/widgets/wrappinglabel.h"

#include <QEvent>

namespace steward {

WrappingLabel::WrappingLabel()
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
}

QSize WrappingLabel::sizeHint() const
{
    return sizeOnOneLine();
}

QSize WrappingLabel::minimumSizeHint() const
{
    // A long address has no place to wrap, and must not widen the window.
    return {1, sizeOnOneLine().height()};
}

int WrappingLabel::heightForWidth(int width) const
{
    if (const QSize oneLine = sizeOnOneLine(); oneLine.width() <= width || !wordWrap())
        return oneLine.height();
    int &height = m_heights[width];
    if (height == 0)
        height = QLabel::heightForWidth(width);
    return height;
}

void WrappingLabel::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::FontChange || event->type() == QEvent::ContentsRectChange)
        m_oneLine = {};
    QLabel::changeEvent(event);
}

QSize WrappingLabel::sizeOnOneLine() const
{
    if (!m_oneLine.isValid() || m_measuredText != text()) {
        m_measuredText = text();
        m_heights.clear();
        m_oneLine =
            (fontMetrics().size(0, m_measuredText) + QSize(2, 0)).grownBy(contentsMargins());
    }
    return m_oneLine;
}

} // namespace steward
