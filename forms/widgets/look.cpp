#include "forms/widgets/look.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>

namespace steward {
namespace {

bool isDarkPalette()
{
    return QApplication::palette().color(QPalette::Base).lightness() < 128;
}

QColor blended(const QColor &from, const QColor &to, float share)
{
    const auto mix = [share](float start, float end) { return start + (end - start) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

/// Draws on a grid of 16 by 16.
void drawGlyph(QPainter &painter, Glyph glyph)
{
    const auto pen = [&](const QColor &colour) {
        painter.setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    };
    const auto line = [&](const QList<QPointF> &points) { painter.drawPolyline(points); };
    const auto badge = [&](Tone tone) {
        pen(colourOf(tone));
        painter.setBrush(colourOf(tone));
        if (tone == Tone::Warning)
            painter.drawPolygon(QList<QPointF>{{8, 2}, {14.5, 13.5}, {1.5, 13.5}});
        else
            painter.drawEllipse(QPointF(8, 8), 6, 6);
        pen(QApplication::palette().color(QPalette::Base));
    };
    pen(colourOf(glyph == Glyph::Add || glyph == Glyph::ToDo ? Tone::Accent : Tone::Muted));
    switch (glyph) {
    case Glyph::Add:
        line({{8, 3.5}, {8, 12.5}});
        return line({{3.5, 8}, {12.5, 8}});
    case Glyph::Error:
        badge(Tone::Error);
        line({{5.7, 5.7}, {10.3, 10.3}});
        return line({{10.3, 5.7}, {5.7, 10.3}});
    case Glyph::Remove:
        line({{4.5, 4.5}, {11.5, 11.5}});
        return line({{11.5, 4.5}, {4.5, 11.5}});
    case Glyph::Down:
        return line({{4, 6}, {8, 10}, {12, 6}});
    case Glyph::Right:
        return line({{6, 4}, {10, 8}, {6, 12}});
    case Glyph::Calendar:
        painter.drawRoundedRect(QRectF(2.5, 3.5, 11, 10), 1, 1);
        line({{5.5, 2}, {5.5, 4}});
        line({{10.5, 2}, {10.5, 4}});
        return line({{2.5, 7}, {13.5, 7}});
    case Glyph::Search:
        painter.drawEllipse(QPointF(7, 7), 4, 4);
        return line({{10, 10}, {13.5, 13.5}});
    case Glyph::Warning:
        badge(Tone::Warning);
        line({{8, 6}, {8, 9}});
        return painter.drawPoint(QPointF(8, 11.8));
    case Glyph::Hint:
        badge(Tone::Muted);
        line({{8, 7.5}, {8, 11.3}});
        return painter.drawPoint(QPointF(8, 4.8));
    case Glyph::ToDo:
        painter.setBrush(QApplication::palette().base());
        return painter.drawEllipse(QPointF(8, 8), 5.5, 5.5);
    case Glyph::Done:
        badge(Tone::Good);
        return line({{5, 8.2}, {7.2, 10.4}, {11, 6}});
    }
}

} // namespace

QColor colourOf(Tone tone)
{
    const QPalette palette = QApplication::palette();
    const auto pick = [](QRgb onLight, QRgb onDark) {
        return QColor(isDarkPalette() ? onDark : onLight);
    };
    switch (tone) {
    case Tone::Plain:
        break;
    case Tone::Muted:
        return blended(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.37F);
    case Tone::Accent:
        return pick(0x1A5FB4, 0x8AB8F5);
    case Tone::Error:
        return pick(0xB3261E, 0xFF9C94);
    case Tone::Warning:
        return pick(0x8A5A00, 0xF2C063);
    case Tone::Good:
        return pick(0x1E7B45, 0x7BD6A0);
    }
    return palette.color(QPalette::Text);
}

QIcon iconOf(Glyph glyph)
{
    static QHash<std::pair<int, bool>, QIcon> drawn;
    QIcon &icon = drawn[{int(glyph), isDarkPalette()}];
    for (const int scale : icon.isNull() ? QList{1, 2, 3} : QList<int>()) {
        QPixmap pixmap(16 * scale, 16 * scale);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        drawGlyph(painter, glyph);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

QColor tintOf(Tone tone, float strength)
{
    return blended(QApplication::palette().color(QPalette::Base), colourOf(tone), strength);
}

} // namespace steward
