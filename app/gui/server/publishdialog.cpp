#include "app/gui/server/publishdialog.h"

#include "app/gui/server/serveraccess.h"
#include "app/gui/server/servertree.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QGroupBox>
#include <QLabel>
#include <QRadioButton>

namespace steward {
namespace {

QRadioButton *publishOption(const QString &text, const char *objectName)
{
    auto *button = new QRadioButton(text);
    button->setObjectName(QLatin1String(objectName));
    return button;
}

} // namespace

PublishDialog::PublishDialog(ServerAccess &access, Setup setup, QWidget *parent)
    : AttemptDialog(Tr::tr("Publish"), Tr::tr("Show the &Plan"), parent)
    , m_setup(std::move(setup))
    , m_selected(publishOption(
          Tr::tr("&Only %1, and what is beneath").arg(withoutMnemonic(m_setup.selectionName)),
          "onlySelected"))
    , m_usualPlace(publishOption(Tr::tr("&Where they belong; a new catalogue goes at the top"),
                                 "usualPlace"))
    , m_underParent(
          publishOption(Tr::tr("&Under a record that I choose on the server"), "underParent"))
    , m_parents(new ServerTree(access, ServerTree::Showing::PossibleParents, *this))
    , m_drafts(publishOption(Tr::tr("As &drafts, seen only by those who sign in to the server"),
                             "asDrafts"))
{
    setObjectName("publishDialog");

    QRadioButton *whole = publishOption(Tr::tr("&All records in this file"), "wholeFile");
    body()->addWidget(
        plainLabel(Tr::tr("Publish to %1.").arg(access.client().address().toDisplayString())));
    addGroup(Tr::tr("Which records"), {whole, m_selected});
    addGroup(Tr::tr("Where"), {m_usualPlace, m_underParent, m_parents});
    addGroup(Tr::tr("How"),
             {m_drafts,
              publishOption(Tr::tr("Pu&blished, for everyone to see. This cannot be taken back."),
                            "asPublished")});
    whole->setChecked(true);
    m_drafts->setChecked(true);
    m_selected->setVisible(!m_setup.selection.isEmpty());
    m_parents->hide();
    body()->addStretch();

    connect(m_selected, &QRadioButton::toggled, this, &PublishDialog::suggestPlace);
    connect(m_underParent, &QRadioButton::toggled, this, [this](bool isWanted) {
        m_parents->setVisible(isWanted);
        fitHeight();
        if (isWanted && m_parents->load() && m_parents->topLevelItemCount() == 0)
            showProblem(Tr::tr("This server has no catalogue yet. Publish a catalogue first."));
    });
    suggestPlace();
    whole->setFocus();
}

AttemptDialog::Outcome PublishDialog::attempt()
{
    const Term under = m_underParent->isChecked() ? m_parents->selectedRecords().value(0) : Term();
    if (m_underParent->isChecked() && !under) {
        if (!m_parents->load())
            return std::nullopt;
        m_parents->setFocus();
        return Error{Tr::tr("Choose the record on the server that yours go under.")};
    }
    return m_setup.plan({chosenRecords(), under, m_drafts->isChecked()});
}

QList<Term> PublishDialog::chosenRecords() const
{
    return m_selected->isChecked() ? m_setup.selection : QList<Term>();
}

void PublishDialog::addGroup(const QString &title, const QWidgetList &controls)
{
    auto *group = new QGroupBox(title);
    auto *column = new QVBoxLayout(group);
    for (QWidget *control : controls)
        column->addWidget(control);
    body()->addWidget(group);
}

void PublishDialog::suggestPlace()
{
    (m_setup.needsParent(chosenRecords()) ? m_underParent : m_usualPlace)->setChecked(true);
}

} // namespace steward
