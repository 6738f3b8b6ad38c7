#include "app/gui/formpage.h"

#include "app/gui/quality/qualitypanel.h"
#include "core/base/tr.h"
#include "forms/editorfactory.h"
#include "forms/nodeform.h"
#include "forms/recordform.h"
#include "forms/widgets/card.h"
#include "forms/widgets/glyphlabel.h"
#include "forms/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace steward {

FormPage::FormPage(Workspace &workspace, QAction *renameAction)
    : m_workspace(workspace)
    , m_renameAction(renameAction)
    , m_notices(new QVBoxLayout)
    , m_state(plainLabel({}, Tone::Muted))
    , m_quality(new QualityPanel(workspace))
{
    m_state->setAlignment(Qt::AlignCenter);
    QVBoxLayout *layout = columnIn(this, 0);
    layout->addLayout(m_notices);
    m_state->setContentsMargins(12, 12, 12, 12);
    layout->addWidget(m_state, 1);
    layout->addWidget(m_quality);

    for (const auto signal : {&Workspace::closing, &Workspace::rulesAboutToChange}) {
        connect(&workspace, signal, this, [this] {
            dropForm();
            discardContents(m_notices);
        });
    }
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        if (const EditSession *session = m_workspace.session())
            connect(session, &EditSession::findingsChanged, this, &FormPage::showState);
    });
    connect(&workspace, &Workspace::currentChanged, this, &FormPage::showCurrent);
    connect(&workspace, &Workspace::revealRequested, this, &FormPage::reveal);
    connect(&workspace, &Workspace::noticeRaised, this, &FormPage::addNotice);
    connect(&workspace, &Workspace::typingInvited, this, [this] {
        if (m_form)
            m_form->form()->focusFirstField();
    });
}

void FormPage::focusSearch()
{
    if (m_form)
        m_form->focusSearch();
}

QAction *FormPage::qualityAction() const
{
    return m_quality->action();
}

void FormPage::dropForm()
{
    if (m_form)
        retire(*m_workspace.session(), std::exchange(m_form, nullptr));
}

void FormPage::showCurrent()
{
    dropForm();
    if (!m_workspace.session())
        return;
    if (m_workspace.current())
        addForm();
    showState();
}

// While the source does not parse, the form is out of date, and an edit in it would drop that text.
void FormPage::showState()
{
    const bool isBroken = m_workspace.session()->document().hasSyntaxError();
    m_state->setText(isBroken
                         ? Tr::tr("The source text has a fault. Mend it there, or try Fix All; the "
                                  "form comes back by itself.")
                         : Tr::tr("This file has no records. Use Add, on the left, to make one."));
    m_state->setVisible(isBroken || !m_form);
    if (m_form)
        m_form->setEnabled(!isBroken);
}

void FormPage::addForm()
{
    m_form = new RecordForm(*m_workspace.session(), m_workspace.current());
    connect(m_form, &RecordForm::renameRequested, m_renameAction, &QAction::trigger);
    auto *column = static_cast<QVBoxLayout *>(layout());
    column->insertWidget(column->indexOf(m_state) + 1, m_form, 100);
    m_form->show();
}

void FormPage::reveal(const Finding &finding)
{
    if (!m_form || m_form->reveal(finding)
        || m_workspace.session()->graph().outgoing(finding.focus).empty())
        return;
    m_workspace.show(finding.focus);
    m_form->reveal(finding);
}

void FormPage::addNotice(const QString &text)
{
    auto *notice = new Card;
    notice->setObjectName("notice");
    auto *icon = new GlyphLabel(Glyph::Hint);
    QToolButton *dismiss = iconButton(Glyph::Remove, Tr::tr("Dismiss"), "dismiss");
    connect(dismiss, &QToolButton::clicked, notice, [notice] { discard(notice); });
    QHBoxLayout *row = rowIn(notice, 8);
    row->setContentsMargins(10, 4, 4, 4);
    row->addWidget(icon);
    row->addWidget(plainLabel(text), 1);
    row->addWidget(dismiss);
    m_notices->addWidget(notice);
}

bool FormPage::focusNextPrevChild(bool next)
{
    chainTabOrder(this);
    return QWidget::focusNextPrevChild(next);
}

} // namespace steward
