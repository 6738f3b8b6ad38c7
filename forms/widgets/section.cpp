#include "forms/widgets/section.h"

#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace steward {

Section::Section(const QString &title, Size size)
    : m_toggle(linkButton(title, "sectionToggle"))
    , m_summary(plainLabel({}, Tone::Muted))
{
    setObjectName("section " + title);
    m_toggle->setCheckable(true);
    m_toggle->setIcon(iconOf(Glyph::Right));
    m_summary->setWordWrap(false);
    auto *heading = new QHBoxLayout;
    heading->setSpacing(8);
    heading->addWidget(m_toggle);
    heading->addWidget(m_summary);
    if (size == Size::Large) {
        scaleFont(m_toggle, 1.1, true);
        auto *rule = new QFrame;
        rule->setFrameShape(QFrame::HLine);
        setTint(rule, QPalette::WindowText, Tone::Plain, 0.16F);
        rule->setForegroundRole(QPalette::WindowText);
        rule->setFixedHeight(1);
        heading->addWidget(rule, 1);
    } else {
        heading->addStretch(1);
    }

    QVBoxLayout *layout = columnIn(this, 8);
    layout->addLayout(heading);
    auto *body = new QWidget;
    m_contents = columnIn(body, size == Size::Large ? 12 : 8);
    layout->addWidget(body);
    body->hide();
    connect(m_toggle, &QToolButton::toggled, this, [this, body](bool expanded) {
        m_toggle->setIcon(iconOf(expanded ? Glyph::Down : Glyph::Right));
        body->setVisible(expanded);
    });
}

void Section::setSummary(const QString &summary)
{
    m_summary->setText(summary);
}

bool Section::isExpanded() const
{
    return m_toggle->isChecked();
}

void Section::setExpanded(bool expanded)
{
    m_toggle->setChecked(expanded);
}

void Section::reveal(const QWidget *widget)
{
    for (QWidget *above = widget->parentWidget(); above; above = above->parentWidget()) {
        if (auto *section = dynamic_cast<Section *>(above))
            section->setExpanded(true);
    }
}

} // namespace steward
