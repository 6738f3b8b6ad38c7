#include "forms/widgets/card.h"

#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace steward {
namespace {

void paintBox(QWidget *widget, double radius, const QColor &border, const QColor &fill)
{
    QPainter painter(widget);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(border);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(widget->rect()).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
}

} // namespace

Card::Card(Kind kind)
    : m_kind(kind)
{}

void Card::paintEvent(QPaintEvent *)
{
    const bool isChip = m_kind == Kind::Chip;
    paintBox(this, isChip ? 10 : 6, tintOf(Tone::Plain, 0.16F),
             tintOf(Tone::Accent, isChip ? 0.1F : 0.035F));
}

Tile::Tile(const QString &title, const QString &explanation)
{
    setAccessibleName(title);
    setAccessibleDescription(explanation);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setAutoDefault(true);
    setFixedHeight(fontMetrics().height() * 4 + 20);
    QLabel *name = plainLabel(title, Tone::Accent);
    scaleFont(name, 1.1, true);
    QVBoxLayout *layout = columnIn(this, 3);
    layout->setContentsMargins(14, 10, 14, 6);
    layout->addWidget(name);
    layout->addWidget(plainLabel(explanation, Tone::Muted));
    layout->addStretch(1);
}

void Tile::paintEvent(QPaintEvent *)
{
    const bool isLit = hasFocus() || underMouse();
    paintBox(this, 8, isLit ? colourOf(Tone::Accent) : tintOf(Tone::Plain, 0.16F),
             tintOf(Tone::Accent, isLit ? 0.1F : 0.035F));
}

} // namespace steward
