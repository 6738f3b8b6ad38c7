#include "app/gui/preview/previewpage.h"

#include "app/gui/preview/previewlink.h"
#include "core/base/tr.h"
#include "forms/widgets/card.h"
#include "forms/widgets/flowlayout.h"
#include "forms/widgets/links.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLocale>

namespace steward {
namespace {

/// Lets a long address or code wrap, which would otherwise be cut off.
QString breakable(const QString &text)
{
    constexpr qsizetype longestRun = 28;
    constexpr QChar zeroWidthSpace(0x200B);
    QString result;
    qsizetype run = 0;
    for (const QChar character : text) {
        run = character.isSpace() || character == u'/' ? 0 : run + 1;
        if (run > longestRun && !character.isLowSurrogate() && !character.isMark()) {
            result += zeroWidthSpace;
            run = 1;
        }
        result += character;
    }
    return result;
}

QLabel *pageText(const QString &text, Tone tone = Tone::Plain, double scale = 1, bool bold = false)
{
    QLabel *label = plainLabel(breakable(text), tone);
    scaleFont(label, scale, bold);
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    label->setMinimumWidth(1);
    return label;
}

QLayout *pageValues(const QList<PreviewValue> &values)
{
    auto *column = new QVBoxLayout;
    column->setSpacing(3);
    for (const PreviewValue &value : values) {
        column->addWidget(isOpenable(value.address)
                              ? new PreviewLink(breakable(value.text), value.address)
                              : pageText(value.text));
    }
    return column;
}

void addChips(QWidget *row, const QStringList &texts, Tone tone)
{
    constexpr int widest = 300;
    for (const QString &text : texts) {
        QLabel *label = plainLabel({}, tone);
        scaleFont(label, 1, tone == Tone::Accent);
        label->setText(label->fontMetrics().elidedText(text.simplified(), Qt::ElideRight, widest));
        label->setWordWrap(false);
        label->setToolTip(plainToolTip(text));
        auto *chip = new Card(Card::Kind::Chip);
        QHBoxLayout *layout = rowIn(chip, 0);
        layout->setContentsMargins(10, 3, 10, 3);
        layout->addWidget(label);
        row->layout()->addWidget(chip);
    }
}

QWidget *pageChips(const QStringList &strong, const QStringList &plain = {})
{
    auto *row = new QWidget;
    new FlowLayout(row);
    addChips(row, strong, Tone::Accent);
    addChips(row, plain, Tone::Plain);
    return row;
}

/// Labels beside their values, for the wide column.
QLayout *factTable(const QList<PreviewFact> &facts)
{
    constexpr int labelWidth = 170;
    auto *table = new QVBoxLayout;
    table->setSpacing(7);
    for (const PreviewFact &fact : facts) {
        QLabel *label = pageText(fact.label, Tone::Muted);
        label->setFixedWidth(labelWidth);
        auto *row = new QHBoxLayout;
        row->setSpacing(12);
        row->addWidget(label);
        row->addLayout(pageValues(fact.values), 1);
        table->addLayout(row);
    }
    return table;
}

/// Labels over their values, for the narrow column.
QLayout *factStack(const QList<PreviewFact> &facts)
{
    auto *stack = new QVBoxLayout;
    stack->setSpacing(1);
    for (const PreviewFact &fact : facts) {
        if (stack->count() > 0)
            stack->addSpacing(9);
        stack->addWidget(pageText(fact.label, Tone::Muted, 0.92));
        stack->addLayout(pageValues(fact.values));
    }
    return stack;
}

QWidget *pageCard(const PreviewCard &content, QLayout *facts)
{
    auto *card = new Card;
    card->setObjectName("previewCard");
    QVBoxLayout *layout = columnIn(card, 8);
    layout->setContentsMargins(16, 12, 16, 14);
    if (!content.title.isEmpty())
        layout->addWidget(pageText(content.title, Tone::Plain, 1.1, true));
    if (!content.badges.isEmpty())
        layout->addWidget(pageChips(content.badges));
    if (!content.description.isEmpty())
        layout->addWidget(pageText(content.description));
    layout->addLayout(facts);
    return card;
}

void addPageHeading(QVBoxLayout *column, const QString &text)
{
    if (column->count() > 0)
        column->addSpacing(14);
    column->addWidget(pageText(text, Tone::Plain, 1.25, true));
}

QLayout *pageHead(const DatasetPreview &preview)
{
    auto *head = new QVBoxLayout;
    head->setSpacing(6);
    head->addWidget(pageText(QLocale().toUpper(preview.kind), Tone::Accent, 0.92, true));
    QLabel *title = pageText(preview.title, Tone::Plain, 2, true);
    title->setObjectName("previewTitle");
    head->addWidget(title);
    if (!preview.publishers.isEmpty()) {
        QLabel *lead = plainLabel(Tr::tr("Published by"), Tone::Muted);
        lead->setWordWrap(false);
        auto *row = new QHBoxLayout;
        row->addWidget(lead, 0, Qt::AlignTop);
        row->addLayout(pageValues(preview.publishers), 1);
        head->addLayout(row);
    }
    return head;
}

QLayout *wideColumn(const DatasetPreview &preview)
{
    auto *column = new QVBoxLayout;
    column->setSpacing(10);
    column->addWidget(preview.description.isEmpty()
                          ? pageText(Tr::tr("There is no description."), Tone::Muted, 1.1)
                          : pageText(preview.description, Tone::Plain, 1.1));
    if (!preview.themes.isEmpty() || !preview.keywords.isEmpty())
        column->addWidget(pageChips(preview.themes, preview.keywords));
    if (!preview.distributions.isEmpty())
        addPageHeading(column, Tr::tr("Get the data"));
    for (const PreviewCard &distribution : preview.distributions)
        column->addWidget(pageCard(distribution, factTable(distribution.facts)));
    if (preview.distributionsLeftOut > 0)
        column->addWidget(
            pageText(Tr::tr("and %1 more").arg(QLocale().toString(preview.distributionsLeftOut))));
    for (const PreviewSection &section : preview.sections) {
        addPageHeading(column, section.heading);
        column->addLayout(factTable(section.facts));
    }
    column->addStretch(1);
    return column;
}

QWidget *narrowColumn(const DatasetPreview &preview)
{
    auto *side = new QWidget;
    side->setFixedWidth(290);
    QVBoxLayout *column = columnIn(side, 10);
    if (!preview.keyFacts.isEmpty())
        column->addWidget(pageCard({}, factStack(preview.keyFacts)));
    if (!preview.contacts.isEmpty())
        addPageHeading(column, Tr::tr("Contact"));
    for (const PreviewCard &contact : preview.contacts)
        column->addWidget(pageCard(contact, factStack(contact.facts)));
    column->addStretch(1);
    return side;
}

} // namespace

QWidget *makePreviewPage(const DatasetPreview &preview)
{
    auto *body = new QHBoxLayout;
    body->setSpacing(32);
    body->addLayout(wideColumn(preview), 1);
    body->addWidget(narrowColumn(preview));

    auto *page = new QWidget;
    QVBoxLayout *layout = columnIn(page, 22);
    layout->setContentsMargins(36, 28, 36, 32);
    layout->addLayout(pageHead(preview));
    layout->addLayout(body, 1);
    return page;
}

} // namespace steward
