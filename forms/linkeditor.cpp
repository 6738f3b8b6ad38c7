#include "forms/linkeditor.h"

#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "forms/editsession.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace steward {

QList<Suggestion> recordSuggestions(const EditSession &session, const Field &field, Term subject,
                                    const QString &text)
{
    return session.linkCandidates().matching(field, subject, text, session.graph().size());
}

LinkEditor::LinkEditor(EditSession &session, const Anchor &anchor, const Field &field)
    : PickerEditor(field)
    , m_session(session)
    , m_anchor(anchor)
    , m_openButton(linkButton(Tr::tr("Open"), "open"))
    , m_newButton(linkButton(Tr::tr("New"), "new"))
{
    line()->setPlaceholderText(Tr::tr("Choose from this file, or paste a web address"));
    m_openButton->setAccessibleName(Tr::tr("Open this value of %1").arg(field.label));
    m_newButton->setAccessibleName(Tr::tr("New record for %1").arg(field.label));
    m_newButton->setIcon(iconOf(Glyph::Add));
    row()->addWidget(m_openButton);
    row()->addWidget(m_newButton);
    connect(m_openButton, &QToolButton::clicked, this,
            [this] { emit m_session.showRequested(value()); });
    connect(this, &ValueEditor::edited, this, &LinkEditor::updateButtons);

    if (field.targets.size() == 1) {
        connect(m_newButton, &QToolButton::clicked, this,
                [this] { createRecord(*this->field().targets.first()); });
        return;
    }
    auto *menu = new QMenu(m_newButton);
    for (const RecordClass *target : field.targets)
        menu->addAction(withoutMnemonic(target->label), this,
                        [this, target] { createRecord(*target); });
    m_newButton->setMenu(menu);
    m_newButton->setPopupMode(QToolButton::InstantPopup);
}

bool LinkEditor::canShow(Term value) const
{
    return PickerEditor::canShow(value) || m_session.records().isRecord(value);
}

void LinkEditor::display(Term value)
{
    PickerEditor::display(value);
    updateButtons();
}

QString LinkEditor::textOf(Term value) const
{
    const Records records = m_session.records();
    return records.isRecord(value) ? records.nameOf(value) : value.text();
}

Reading LinkEditor::read(const QString &text) const
{
    QList<Suggestion> named = text.isEmpty() ? QList<Suggestion>() : suggestionsFor(text);
    named.removeIf([&](const Suggestion &each) {
        return each.label.compare(text.trimmed(), Qt::CaseInsensitive) != 0;
    });
    if (named.size() == 1)
        return Reading::of(named.first().value);
    // The box shows a title but holds a link: text that names nothing must not break it.
    const Reading reading = PickerEditor::read(text);
    const bool keepsLink = !reading.isUnderstood && m_session.records().isRecord(displayedValue());
    return keepsLink ? Reading::of(displayedValue()) : reading;
}

QList<Suggestion> LinkEditor::suggestionsFor(const QString &text) const
{
    return m_session.linkCandidates().matching(field(), m_anchor.node, text, mostSuggestions);
}

void LinkEditor::updateButtons()
{
    m_openButton->setVisible(m_session.records().isRecord(value()));
    m_newButton->setVisible(!value() && !field().targets.isEmpty());
}

void LinkEditor::createRecord(const RecordClass &recordClass)
{
    m_session.commitTyping();
    NewRecord made = addRecord(m_session.records(), recordClass);
    made.edit.added.append({m_anchor.node, field().property(), made.node});
    m_session.markFresh(made.node);
    m_session.submit(m_anchor.completed(m_session.records(), made.edit),
                     {Tr::tr("Add %1").arg(recordClass.label), m_anchor.record(), made.node});
    emit m_session.recordCreated(made.node);
}

} // namespace steward
