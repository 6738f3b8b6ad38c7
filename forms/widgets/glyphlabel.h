#pragma once

#include "forms/widgets/look.h"

#include <QLabel>
#include <QPainter>

namespace steward {

/// Shows a glyph. Unlike a label with a pixmap, it follows the palette and the screen.
class GlyphLabel final : public QLabel
{
public:
    explicit GlyphLabel(Glyph glyph, int side = 16)
        : m_glyph(glyph)
    {
        setFixedSize(side, side);
    }

    void setGlyph(Glyph glyph)
    {
        m_glyph = glyph;
        update();
    }

private:
    void paintEvent(QPaintEvent *) final
    {
        QPainter painter(this);
        iconOf(m_glyph).paint(&painter, rect(), Qt::AlignCenter,
                              isEnabled() ? QIcon::Normal : QIcon::Disabled);
    }

    Glyph m_glyph;
};

} // namespace steward
