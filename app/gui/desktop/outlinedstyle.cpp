#include "app/gui/desktop/outlinedstyle.h"

#include "forms/widgets/look.h"
#include "forms/widgets/palettes.h"

#include <QStyleOption>

namespace steward {
namespace {

/// Fusion's outline is a darker shade of the window's colour, or with the cursor of the highlight.
template <typename Option>
Option withLightOutline(Option option)
{
    option.palette.setColor(QPalette::Window, tintOf(Tone::Plain, 0.62F));
    option.palette.setColor(QPalette::Highlight, colourOf(Tone::Accent).lighter(125));
    return option;
}

} // namespace

OutlinedStyle::OutlinedStyle()
    : QProxyStyle("fusion")
{}

void OutlinedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option,
                                  QPainter *painter, const QWidget *widget) const
{
    const bool isOutline = element == PE_FrameLineEdit || element == PE_Frame
                           || element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton;
    if (!isOutline || !isDark(option->palette)) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    } else if (const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option)) {
        const QStyleOptionButton outlined = withLightOutline(*button);
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    } else {
        const QStyleOption outlined = withLightOutline(*option);
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }
}

QIcon OutlinedStyle::standardIcon(StandardPixmap icon, const QStyleOption *option,
                                  const QWidget *widget) const
{
    const bool isCross = icon == SP_TitleBarCloseButton || icon == SP_DockWidgetCloseButton
                         || icon == SP_LineEditClearButton;
    return isCross ? iconOf(Glyph::Remove) : QProxyStyle::standardIcon(icon, option, widget);
}

int OutlinedStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                             QStyleHintReturn *answer) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, answer);
}

} // namespace steward
