#include "forms/widgets/palettes.h"

#include <algorithm>
#include <cmath>

namespace steward {
namespace {

constexpr double leastContrast = 4.5;

double luminanceOf(const QColor &colour)
{
    const auto linear = [](double channel) {
        return channel <= 0.04045 ? channel / 12.92 : std::pow((channel + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF())
           + 0.0722 * linear(colour.blueF());
}

double contrastOf(const QColor &one, const QColor &other)
{
    const double ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

struct Scheme
{
    QColor window;
    QColor base;
    QColor button;
    QColor text;
    QColor link;
    QColor highlight;
};

QPalette paletteOf(const Scheme &scheme)
{
    const QPalette shades(scheme.button, scheme.window);
    QPalette palette;
    for (const auto role : {QPalette::Window, QPalette::Button, QPalette::Light, QPalette::Midlight,
                            QPalette::Mid, QPalette::Dark, QPalette::Shadow, QPalette::BrightText})
        palette.setColor(role, shades.color(role));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, scheme.text);
        palette.setColor(QPalette::Disabled, role, blended(scheme.text, scheme.window, 0.55F));
    }
    palette.setColor(QPalette::Base, scheme.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, scheme.window);
    palette.setColor(QPalette::AlternateBase, blended(scheme.base, scheme.window, 0.5F));
    palette.setColor(QPalette::ToolTipBase, scheme.button);
    palette.setColor(QPalette::PlaceholderText, blended(scheme.text, scheme.base, 0.36F));
    palette.setColor(QPalette::Link, scheme.link);
    palette.setColor(QPalette::LinkVisited, scheme.link);
    palette.setColor(QPalette::Highlight, scheme.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

QPalette lightPalette()
{
    return paletteOf({.window = QColor(0xF1F2F4),
                      .base = Qt::white,
                      .button = QColor(0xF1F2F4),
                      .text = QColor(0x16181B),
                      .link = QColor(0x1A5FB4),
                      .highlight = QColor(0x1F66BD)});
}

QPalette darkPalette()
{
    return paletteOf({.window = QColor(0x34373D),
                      .base = QColor(0x1F2125),
                      .button = QColor(0x3E4249),
                      .text = QColor(0xECEEF1),
                      .link = QColor(0x8AB8F5),
                      .highlight = QColor(0x2A67B5)});
}

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Base).lightness() < 128;
}

QPalette mendingFor(const QPalette &system)
{
    QPalette mending;
    for (const auto group : {QPalette::Active, QPalette::Inactive}) {
        const auto colour = [&](QPalette::ColorRole role) { return system.color(group, role); };
        const QColor base = colour(QPalette::Base);
        // Qt's own placeholder is half transparent, and a tinted field shows through it.
        mending.setColor(group, QPalette::PlaceholderText,
                         readableOn(blended(base, colour(QPalette::Text), 0.1F),
                                    blended(colour(QPalette::Text), base, 0.5F)));
        for (const auto role : {QPalette::Link, QPalette::LinkVisited})
            mending.setColor(group, role,
                             readableOn(colour(QPalette::Window), readableOn(base, colour(role))));
        mending.setColor(
            group, QPalette::Highlight,
            readableOn(colour(QPalette::HighlightedText), colour(QPalette::Highlight)));
    }
    return mending;
}

QColor blended(const QColor &from, const QColor &to, float share)
{
    const auto mix = [share](float start, float end) { return start + (end - start) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

QColor readableOn(const QColor &background, const QColor &colour)
{
    constexpr int steps = 25;
    const QColor farthest = contrastOf(Qt::black, background) > contrastOf(Qt::white, background)
                                ? Qt::black
                                : Qt::white;
    QColor readable = colour;
    for (int step = 1; step <= steps && contrastOf(readable, background) < leastContrast; ++step)
        readable = blended(colour, farthest, float(step) / steps);
    return readable;
}

} // namespace steward
