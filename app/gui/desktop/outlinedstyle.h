#pragma once

#include <QProxyStyle>

namespace steward {

/// Fusion, fit for a dark palette too: by itself it draws dark borders and icons on dark.
class OutlinedStyle final : public QProxyStyle
{
public:
    OutlinedStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const final;
    QIcon standardIcon(StandardPixmap icon, const QStyleOption *option,
                       const QWidget *widget) const final;
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *answer) const final;
};

} // namespace steward
