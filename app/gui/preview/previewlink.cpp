#include "app/gui/preview/previewlink.h"

#include "forms/widgets/links.h"
#include "forms/widgets/parts.h"

#include <QKeyEvent>
#include <QPainter>

namespace steward {

PreviewLink::PreviewLink(const QString &words, QString address)
    : m_address(std::move(address))
{
    setObjectName("previewLink");
    setTextFormat(Qt::RichText);
    setText(QStringLiteral(R"(<a href="#" style="color: %1">%2</a>)")
                .arg(colourOf(Tone::Accent).name(), words.toHtmlEscaped()));
    setWordWrap(true);
    setMinimumWidth(1);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setAccessibleName(words);
    setToolTip(plainToolTip(m_address));
    setContextMenuPolicy(Qt::NoContextMenu);
    setFocusPolicy(Qt::TabFocus);
    connect(this, &QLabel::linkActivated, this, [this] { openLink(m_address); });
}

void PreviewLink::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)
        openLink(m_address);
    else
        QLabel::keyPressEvent(event);
}

void PreviewLink::paintEvent(QPaintEvent *event)
{
    QLabel::paintEvent(event);
    if (hasFocus()) {
        QPainter painter(this);
        painter.setPen(colourOf(Tone::Accent));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

} // namespace steward
