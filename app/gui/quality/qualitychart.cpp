#include "app/gui/quality/qualitychart.h"

#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QPainter>

namespace steward {
namespace {

constexpr int chartGap = 8;
/// One pixel a point, and so as wide as the largest dimension.
constexpr int longestBar = 110;
constexpr int barHeight = 10;

void paintBar(QPainter &painter, const QPoint &start, const Tally &tally)
{
    const QRect whole(start, QSize(tally.possible + tally.notChecked, barHeight));
    const QColor outline = colourOf(Tone::Muted);
    painter.fillRect(whole, tintOf(Tone::Plain, 0.04F));
    painter.fillRect(QRect(start + QPoint(tally.possible, 0), QSize(tally.notChecked, barHeight)),
                     QBrush(outline, Qt::BDiagPattern));
    painter.fillRect(QRect(start, QSize(tally.points, barHeight)), colourOf(Tone::Accent));
    painter.setPen(outline);
    painter.drawRect(whole.adjusted(0, 0, -1, -1));
}

} // namespace

QualityChart::QualityChart()
{
    setObjectName("qualityChart");
    setAccessibleName(Tr::tr("Points by dimension"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void QualityChart::showScore(const Score &score)
{
    m_score = score;
    QStringList lines;
    for (const Dimension dimension : allDimensions)
        lines.append(dimensionText(dimension) + ": " + score.of(dimension).textWithNotChecked());
    setAccessibleDescription(lines.join(". "));
    setToolTip(plainToolTip(lines.join(u'\n')));
    update();
}

QSize QualityChart::sizeHint() const
{
    return {labelWidth() + longestBar + figureWidth() + 2 * chartGap,
            rowHeight() * int(allDimensions.size())};
}

int QualityChart::rowHeight() const
{
    return fontMetrics().height() + 8;
}

int QualityChart::labelWidth() const
{
    int widest = 0;
    for (const Dimension dimension : allDimensions)
        widest = std::max(widest, fontMetrics().horizontalAdvance(dimensionText(dimension)));
    return widest;
}

int QualityChart::figureWidth() const
{
    return fontMetrics().horizontalAdvance(Tally{100, 100}.text());
}

void QualityChart::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    QRect row(0, 0, width(), rowHeight());
    for (const Dimension dimension : allDimensions) {
        const Tally tally = m_score.of(dimension);
        painter.setPen(palette().color(QPalette::WindowText));
        painter.drawText(row, Qt::AlignLeft | Qt::AlignVCenter, dimensionText(dimension));
        painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter, tally.text());
        paintBar(painter, {labelWidth() + chartGap, row.top() + (row.height() - barHeight) / 2},
                 tally);
        row.translate(0, row.height());
    }
}

} // namespace steward
