#include "forms/widgets/look.h"

#include "forms/widgets/glyphs.h"
#include "forms/widgets/palettes.h"

#include <QApplication>
#include <QHash>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

namespace steward {
namespace {

QColor preferredColour(Tone tone, const QPalette &palette)
{
    const auto pick = [&](QRgb onLight, QRgb onDark) {
        return QColor(isDark(palette) ? onDark : onLight);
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

class GlyphEngine final : public QIconEngine
{
public:
    explicit GlyphEngine(Glyph glyph)
        : m_glyph(glyph)
    {}

    QIconEngine *clone() const final { return new GlyphEngine(m_glyph); }

    QSize actualSize(const QSize &size, QIcon::Mode, QIcon::State) final
    {
        return QSize(1, 1).scaled(size, Qt::KeepAspectRatio);
    }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) final
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) final
    {
        const int side = std::min(size.width(), size.height());
        const QString key = QStringLiteral("glyph %1 %2 %3 %4")
                                .arg(int(m_glyph))
                                .arg(side)
                                .arg(int(mode))
                                .arg(QApplication::palette().cacheKey());
        QPixmap drawn;
        if (side > 0 && !QPixmapCache::find(key, &drawn)) {
            drawn = draw(side, mode);
            QPixmapCache::insert(key, drawn);
        }
        return drawn;
    }

private:
    QPixmap draw(int side, QIcon::Mode mode) const
    {
        QPixmap drawn(side, side);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(side / 16.0, side / 16.0);
        drawGlyph(painter, m_glyph);
        if (mode == QIcon::Disabled) {
            painter.resetTransform();
            painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
            painter.fillRect(drawn.rect(), QColor(0, 0, 0, 100));
        }
        painter.end();
        return drawn;
    }

    Glyph m_glyph;
};

} // namespace

QColor colourOf(Tone tone)
{
    static QHash<Tone, QColor> known;
    static qint64 knownFor = 0;
    const QPalette palette = QApplication::palette();
    if (std::exchange(knownFor, palette.cacheKey()) != palette.cacheKey())
        known.clear();
    QColor &colour = known[tone];
    if (!colour.isValid()) {
        colour = preferredColour(tone, palette);
        const QColor base = palette.color(QPalette::Base);
        const QColor strongestTint = blended(base, palette.color(QPalette::Text), 0.1F);
        for (const QColor &background : {base, palette.color(QPalette::Window), strongestTint})
            colour = readableOn(background, colour);
    }
    return colour;
}

QColor tintOf(Tone tone, float strength)
{
    return blended(QApplication::palette().color(QPalette::Base), colourOf(tone), strength);
}

QIcon iconOf(Glyph glyph)
{
    return QIcon(new GlyphEngine(glyph));
}

} // namespace steward
