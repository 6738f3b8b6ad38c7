#include "forms/widgets/parts.h"

#include "forms/widgets/wrappinglabel.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QStyleOptionToolButton>
#include <QStylePainter>
#include <QToolButton>

namespace steward {
namespace {

constexpr const char *toneProperty = "tone";
constexpr const char *tintProperty = "tint";

struct Tint
{
    QPalette::ColorRole role = QPalette::Base;
    Tone tone = Tone::Plain;
    float strength = 0;
};

class LinkButton final : public QToolButton
{
    void keyPressEvent(QKeyEvent *event) final
    {
        // Someone who tabs here and types on must not remove a value with their first space.
        if (event->key() == Qt::Key_Space && m_wasTypedAt)
            return;
        const QString typed = event->text();
        m_wasTypedAt |= !typed.isEmpty() && typed.front().isLetterOrNumber();

        if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
            QToolButton::keyPressEvent(event);
        else if (menu())
            showMenu();
        else
            click();
    }

    void focusInEvent(QFocusEvent *event) final
    {
        m_wasTypedAt = false;
        QToolButton::focusInEvent(event);
    }

    void paintEvent(QPaintEvent *) final
    {
        QStyleOptionToolButton option;
        initStyleOption(&option);
        // An unfolded heading shows that by its arrow, and is not to look pressed.
        option.state.setFlag(QStyle::State_On, false);
        QStylePainter painter(this);
        painter.drawComplexControl(QStyle::CC_ToolButton, option);
        if (!hasFocus())
            return;
        // The style's own mark is too faint on a flat button.
        painter.setBrush(Qt::NoBrush);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colourOf(Tone::Accent));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    }

    bool m_wasTypedAt = false;
};

void takeOutOf(QLayout *layout, QWidget *widget)
{
    layout->removeWidget(widget);
    for (QLayout *inner : layout->findChildren<QLayout *>(Qt::FindDirectChildrenOnly))
        takeOutOf(inner, widget);
}

template <typename Layout>
Layout *tightLayout(QWidget *widget, int spacing)
{
    auto *layout = new Layout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

} // namespace

QLabel *plainLabel(const QString &text, Tone tone)
{
    auto *label = new WrappingLabel;
    label->setText(text);
    if (tone != Tone::Plain)
        setTone(label, tone);
    return label;
}

void setTone(QWidget *widget, Tone tone)
{
    QPalette palette = widget->palette();
    palette.setColor(QPalette::WindowText, colourOf(tone));
    palette.setColor(QPalette::Text, colourOf(tone));
    palette.setColor(QPalette::ButtonText, colourOf(tone));
    widget->setPalette(palette);
    widget->setProperty(toneProperty, int(tone));
}

void setTint(QWidget *widget, QPalette::ColorRole role, Tone tone, float strength)
{
    QPalette tinted;
    if (strength > 0)
        tinted.setColor(role, tintOf(tone, strength));
    widget->setPalette(tinted);
    widget->setProperty(tintProperty, QVariant::fromValue(Tint{role, tone, strength}));
}

void renewTones()
{
    for (QWidget *widget : QApplication::allWidgets()) {
        if (const auto tint = widget->property(tintProperty).value<Tint>(); tint.strength > 0)
            setTint(widget, tint.role, tint.tone, tint.strength);
        if (const QVariant tone = widget->property(toneProperty); tone.isValid())
            setTone(widget, Tone(tone.toInt()));
    }
}

void scaleFont(QWidget *widget, double factor, bool bold)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    widget->setFont(font);
}

void keepRoomWhenHidden(QWidget *widget)
{
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty()
               ? text
               : "<p style='white-space:pre-wrap'>" + text.left(2000).toHtmlEscaped() + "</p>";
}

QString withoutMnemonic(QString text)
{
    return text.replace(u'&', QLatin1String("&&"));
}

QToolButton *linkButton(const QString &text, const QString &objectName)
{
    auto *button = new LinkButton;
    button->setObjectName(objectName);
    setTone(button, Tone::Accent);
    button->setText(withoutMnemonic(text));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCursor(Qt::PointingHandCursor);
    button->setAutoRaise(true);
    return button;
}

QToolButton *iconButton(Glyph glyph, const QString &purpose, const QString &objectName)
{
    QToolButton *button = linkButton({}, objectName);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    button->setIcon(iconOf(glyph));
    button->setToolTip(plainToolTip(purpose));
    button->setAccessibleName(purpose);
    return button;
}

QPushButton *pushButton(const QString &text, const QString &objectName)
{
    auto *button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    return button;
}

QLineEdit *searchBox(const QString &purpose, const QString &objectName)
{
    auto *box = new QLineEdit;
    box->setObjectName(objectName);
    box->setPlaceholderText(purpose);
    box->setAccessibleName(purpose);
    box->setClearButtonEnabled(true);
    box->addAction(iconOf(Glyph::Search), QLineEdit::LeadingPosition);
    return box;
}

QVBoxLayout *columnIn(QWidget *widget, int spacing)
{
    return tightLayout<QVBoxLayout>(widget, spacing);
}

QHBoxLayout *rowIn(QWidget *widget, int spacing)
{
    return tightLayout<QHBoxLayout>(widget, spacing);
}

void dropDown(QWidget *popup, const QWidget *origin, const QSize &size)
{
    const QRect room = origin->screen()->availableGeometry();
    QRect place(QPoint(), size);
    place.moveTopRight(origin->mapToGlobal(origin->rect().bottomRight()));
    if (place.bottom() > room.bottom())
        place.moveBottom(origin->mapToGlobal(QPoint()).y());
    place.moveTopLeft({std::max(place.left(), room.left()), std::max(place.top(), room.top())});
    popup->setGeometry(place);
    popup->show();
}

void discard(QWidget *widget)
{
    widget->hide();
    if (QLayout *layout = widget->parentWidget() ? widget->parentWidget()->layout() : nullptr)
        takeOutOf(layout, widget);
    widget->deleteLater();
}

void discardContents(QLayout *layout)
{
    while (const std::unique_ptr<QLayoutItem> item{layout->takeAt(0)}) {
        if (item->widget())
            discard(item->widget());
    }
}

bool offersUndoKey(const QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto *key = static_cast<const QKeyEvent *>(event);
    return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
}

} // namespace steward
