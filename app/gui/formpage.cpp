#include "app/gui/formpage.h"

#include "core/base/tr.h"
#include "forms/editorfactory.h"
#include "forms/nodeform.h"
#include "forms/recordform.h"
#include "forms/widgets/card.h"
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
    , m_noRecords(plainLabel(Tr::tr("This file has no records. Use Add, on the left, to make one."),
                             Tone::Muted))
{
    m_noRecords->setAlignment(Qt::AlignCenter);
    QVBoxLayout *layout = columnIn(this, 0);
    layout->addLayout(m_notices);
    layout->addWidget(m_noRecords, 1);

    for (const auto signal : {&Workspace::closing, &Workspace::rulesAboutToChange}) {
        connect(&workspace, signal, this, [this] {
            dropForm();
            discardContents(m_notices);
        });
    }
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

void FormPage::dropForm()
{
    if (m_form)
        retire(*m_workspace.session(), std::exchange(m_form, nullptr));
}

void FormPage::showCurrent()
{
    dropForm();
    m_noRecords->setHidden(bool(m_workspace.current()));
    if (!m_workspace.current())
        return;
    m_form = new RecordForm(*m_workspace.session(), m_workspace.current());
    connect(m_form, &RecordForm::renameRequested, m_renameAction, &QAction::trigger);
    static_cast<QVBoxLayout *>(layout())->addWidget(m_form, 1);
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
    auto *icon = new QLabel;
    icon->setPixmap(iconOf(Glyph::Hint).pixmap(16));
    QToolButton *dismiss = iconButton(Glyph::Remove, Tr::tr("Dismiss"), "dismiss");
    connect(dismiss, &QToolButton::clicked, notice, [notice] { discard(notice); });
    QHBoxLayout *row = rowIn(notice, 8);
    row->setContentsMargins(10, 4, 4, 4);
    row->addWidget(icon);
    row->addWidget(plainLabel(text), 1);
    row->addWidget(dismiss);
    m_notices->addWidget(notice);
}

} // namespace steward
