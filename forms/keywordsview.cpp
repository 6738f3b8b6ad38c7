#include "forms/keywordsview.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/profile/typedtext.h"
#include "forms/editorfactory.h"
#include "forms/editors/languagebox.h"
#include "forms/editors/spokenstate.h"
#include "forms/longvaluelist.h"
#include "forms/widgets/card.h"
#include "forms/widgets/flowlayout.h"
#include "forms/widgets/parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFocusEvent>
#include <QLineEdit>
#include <QToolButton>

namespace steward {
namespace {

constexpr qsizetype mostChips = 200;

} // namespace

KeywordsView::KeywordsView(EditSession &session, const Anchor &anchor, const Field &field)
    : FieldView(session, anchor, field)
    , m_chips(new QWidget)
    , m_input(new QLineEdit)
    , m_language(new LanguageBox(field))

{
    new FlowLayout(m_chips);
    m_input->setObjectName("input");
    m_input->setMaxLength(INT_MAX);
    m_input->setTextMargins(2, 1, 0, 1);
    m_input->setAccessibleName(field.label);
    m_input->setPlaceholderText(
        field.example.isEmpty()
            ? Tr::tr("Type one and press Enter")
            : Tr::tr("Type one and press Enter, for example: %1").arg(field.example));
    m_input->installEventFilter(this);
    m_language->installEventFilter(this);
    m_language->setTag(LanguageBox::suggestedTag(field, {}));
    auto *row = new QHBoxLayout;
    row->setSpacing(6);
    row->setContentsMargins(0, 0, 26, 0); // In line with rows that have a remove button.
    row->addWidget(m_input, 1);
    row->addWidget(m_language);
    valueArea()->addWidget(m_chips);
    valueArea()->addLayout(row);
    m_language->setVisible(field.isTagged);

    connect(m_input, &QLineEdit::returnPressed, this, &KeywordsView::commit);
    connect(&session, &EditSession::commitRequested, this, &KeywordsView::commit);
    connect(&session, &EditSession::draftRequested, this, [this](Draft &draft) {
        if (const Edit edit = typedEdit(); !edit.isEmpty())
            draft.edits.append(this->anchor().completed(this->session().records(), edit));
    });
    connect(m_input, &QLineEdit::textEdited, this, [this](const QString &text) {
        this->session().noteTyping();
        if (text.endsWith(u';') && !m_editing.object)
            commit();
    });
}

void KeywordsView::focusValue(Term)
{
    m_input->setFocus();
}

void KeywordsView::showValues()
{
    discardContents(m_chips->layout());
    QList<Triple> keywords = stored();
    if (keywords.size() > mostChips)
        showLongList(std::exchange(keywords, {}));
    else if (m_longList)
        retire(session(), std::exchange(m_longList, nullptr));
    for (const Triple &keyword : std::as_const(keywords))
        m_chips->layout()->addWidget(makeChip(keyword));
    m_chips->setHidden(keywords.isEmpty());
}

void KeywordsView::showLongList(const QList<Triple> &keywords)
{
    if (!m_longList) {
        m_longList = new LongValueList(session(), field());
        valueArea()->insertWidget(0, m_longList);
        connect(m_longList, &LongValueList::openRequested, this, &KeywordsView::startEditing);
        connect(m_longList, &LongValueList::removalRequested, this, &KeywordsView::remove);
    }
    m_longList->setValues(keywords);
}

void KeywordsView::remove(const QList<Triple> &keywords)
{
    commit();
    submit({.removed = keywords}, Tr::tr("Remove from %1").arg(field().label));
}

void KeywordsView::flagValues(const QList<Finding> &problems)
{
    describeField(m_input, field(), spoken(problems));
    if (m_longList)
        m_longList->flag(problems, spoken(problems));
    QSet<Term> flagged;
    for (const Finding &problem : problems)
        flagged.insert(problem.value);
    if (std::exchange(m_flagged, flagged) != flagged)
        showValues();
}

bool KeywordsView::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::FocusOut) {
        // On the way to the language box the keyword is not finished yet.
        const Qt::FocusReason reason = static_cast<QFocusEvent *>(event)->reason();
        const bool toLanguage = watched == m_input && QApplication::focusWidget() == m_language;
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason && !toLanguage
            && !signalsBlocked())
            commit();
    }
    return offersUndoKey(event) || FieldView::eventFilter(watched, event);
}

QWidget *KeywordsView::makeChip(const Triple &keyword)
{
    const QString text = shortened(keyword.object.text());
    const QString language = keyword.object.language();
    auto *chip = new Card(Card::Kind::Chip);
    chip->setObjectName("chip");
    QToolButton *name = linkButton(
        language.isEmpty() ? text : QStringLiteral("%1 · %2").arg(text, language), "edit");
    name->setAccessibleName(Tr::tr("Change '%1'").arg(text));
    name->setToolTip(Tr::tr("Click to change"));
    if (m_flagged.contains(keyword.object))
        name->setIcon(iconOf(Glyph::Warning));
    QToolButton *cross = iconButton(Glyph::Remove, Tr::tr("Remove '%1'").arg(text), "remove");
    cross->setIconSize({12, 12});
    QHBoxLayout *layout = rowIn(chip, 0);
    layout->setContentsMargins(3, 0, 2, 0);
    layout->addWidget(name);
    layout->addWidget(cross);

    connect(name, &QToolButton::clicked, this, [this, keyword] { startEditing(keyword); });
    connect(cross, &QToolButton::clicked, this, [this, keyword] {
        m_input->setFocus();
        remove({keyword});
    });
    return chip;
}

void KeywordsView::startEditing(const Triple &keyword)
{
    commit();
    m_editing = keyword;
    m_language->setTag(keyword.object.language());
    m_language->setVisible(field().isTagged || keyword.object.hasLanguage());
    m_input->setText(keyword.object.text());
    m_input->setFocus();
}

Edit KeywordsView::typedEdit() const
{
    const QString text = m_input->text();
    const Triple &old = m_editing;
    const bool isUntouched = !m_input->isModified() && m_language->tag() == old.object.language();
    if (old.object ? isUntouched : text.isEmpty())
        return {};

    Edit edit;
    if (old.object)
        edit.removed.append(old);
    for (const QString &part : old.object ? QStringList(text) : keywordsTypedIn(text)) {
        if (const Term keyword = readTypedText(field(), part, m_language->tag()).value)
            edit.added.append({anchor().node, field().property(), keyword});
    }
    return edit;
}

void KeywordsView::commit()
{
    const Edit edit = typedEdit();
    m_editing = {};
    m_input->clear();
    if (!edit.isEmpty())
        submit(edit, Tr::tr("Edit %1").arg(field().label));
}

} // namespace steward
