#include "forms/widgets/glyphs.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace steward {
namespace {

using Stroke = QList<QPointF>;

/// The straight lines of a command's glyph. They run through the middle of pixels, to stay sharp.
QList<Stroke> strokesOf(Glyph glyph)
{
    const Stroke page{{9.5, 1.5}, {3.5, 1.5}, {3.5, 14.5}, {12.5, 14.5}, {12.5, 4.5}, {9.5, 1.5}};
    switch (glyph) {
    case Glyph::New:
        return {page, {{8, 6.5}, {8, 11.5}}, {{5.5, 9}, {10.5, 9}}};
    case Glyph::Report:
        return {page, {{5.5, 6.5}, {10.5, 6.5}}, {{5.5, 9.5}, {10.5, 9.5}}, {{5.5, 12}, {8.5, 12}}};
    case Glyph::Open:
        return {{{12.5, 7.5}, {12.5, 4.5}, {7.5, 4.5}, {5.5, 2.5}, {1.5, 2.5}, {1.5, 13.5}},
                {{1.5, 13.5}, {4, 7.5}, {15, 7.5}, {12.5, 13.5}, {1.5, 13.5}}};
    case Glyph::Save:
        return {{{2.5, 2.5}, {11, 2.5}, {13.5, 5}, {13.5, 13.5}, {2.5, 13.5}, {2.5, 2.5}},
                {{5.5, 2.5}, {5.5, 5.5}, {9.5, 5.5}, {9.5, 2.5}},
                {{4.5, 13.5}, {4.5, 8.5}, {11.5, 8.5}, {11.5, 13.5}}};
    case Glyph::Publish:
        return {{{2.5, 10.5}, {2.5, 13.5}, {13.5, 13.5}, {13.5, 10.5}},
                {{8, 10.5}, {8, 2.5}},
                {{4.5, 6}, {8, 2.5}, {11.5, 6}}};
    case Glyph::Undo:
        return {{{5.5, 2.5}, {2.5, 5.5}, {5.5, 8.5}},
                {{2.5, 5.5}, {9.5, 5.5}},
                {{5.5, 13.5}, {9.5, 13.5}}};
    case Glyph::Cut:
        return {{{4, 1.5}, {10.3, 10.7}}, {{12, 1.5}, {5.7, 10.7}}};
    case Glyph::Copy:
        return {{{5.5, 5.5}, {13.5, 5.5}, {13.5, 14.5}, {5.5, 14.5}, {5.5, 5.5}},
                {{10.5, 3}, {10.5, 1.5}, {2.5, 1.5}, {2.5, 10.5}, {3, 10.5}}};
    case Glyph::Paste:
        return {{{5.5, 2.5}, {2.5, 2.5}, {2.5, 14.5}, {13.5, 14.5}, {13.5, 2.5}, {10.5, 2.5}},
                {{5.5, 1.5}, {10.5, 1.5}, {10.5, 4.5}, {5.5, 4.5}, {5.5, 1.5}}};
    case Glyph::Delete:
        return {{{2.5, 4.5}, {13.5, 4.5}},
                {{5.5, 4.5}, {6, 1.5}, {10, 1.5}, {10.5, 4.5}},
                {{3.5, 4.5}, {4.5, 14.5}, {11.5, 14.5}, {12.5, 4.5}},
                {{8, 7.5}, {8, 11.5}}};
    case Glyph::Table:
        return {{{1.5, 2.5}, {14.5, 2.5}, {14.5, 13.5}, {1.5, 13.5}, {1.5, 2.5}},
                {{1.5, 5.5}, {14.5, 5.5}},
                {{1.5, 9.5}, {14.5, 9.5}},
                {{6.5, 2.5}, {6.5, 13.5}}};
    case Glyph::Source:
        return {{{4.5, 4.5}, {1, 8}, {4.5, 11.5}},
                {{11.5, 4.5}, {15, 8}, {11.5, 11.5}},
                {{9.3, 2.5}, {6.7, 13.5}}};
    default:
        return {};
    }
}

void drawCommand(QPainter &painter, Glyph glyph)
{
    constexpr int degrees = 16; // QPainter counts angles in sixteenths.
    painter.setPen(QPen(colourOf(Tone::Plain), 1.1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (glyph == Glyph::Redo) {
        painter.setTransform(QTransform(-1, 0, 0, 1, 16, 0), true);
        glyph = Glyph::Undo;
    }
    for (const Stroke &stroke : strokesOf(glyph))
        painter.drawPolyline(stroke);
    if (glyph == Glyph::Undo) {
        painter.drawArc(QRectF(5.5, 5.5, 8, 8), -90 * degrees, 180 * degrees);
    } else if (glyph == Glyph::Cut) {
        painter.drawEllipse(QPointF(4.5, 12.5), 2, 2);
        painter.drawEllipse(QPointF(11.5, 12.5), 2, 2);
    } else if (glyph == Glyph::Preview) {
        QPainterPath eye({1, 8});
        eye.quadTo(8, -1, 15, 8);
        eye.quadTo(8, 17, 1, 8);
        painter.drawPath(eye);
        painter.drawEllipse(QPointF(8, 8), 2, 2);
    } else if (glyph == Glyph::Help) {
        painter.drawEllipse(QPointF(8, 8), 6.5, 6.5);
        painter.drawArc(QRectF(6, 4.5, 4, 4), -90 * degrees, 270 * degrees);
        painter.drawEllipse(QPointF(8, 11.2), 0.3, 0.3);
    }
}

} // namespace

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
    default:
        return drawCommand(painter, glyph);
    }
}

} // namespace steward
