#include "app/gui/server/browsedialog.h"

#include "app/gui/server/serveraccess.h"
#include "app/gui/server/servertree.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace steward {

BrowseDialog::BrowseDialog(ServerAccess &access, Fetch fetch, QWidget *parent)
    : AttemptDialog(Tr::tr("Open from a Server"), Tr::tr("&Open"), parent)
    , m_fetch(std::move(fetch))
    , m_tree(new ServerTree(access, ServerTree::Showing::All, *this))
    , m_withChildren(new QCheckBox(Tr::tr("&With the records beneath it")))
    , m_openAll(pushButton(Tr::tr("Open &All"), "openAll"))
    , m_retry(pushButton(Tr::tr("&Try Again"), "listAgain"))
    , m_empty(plainLabel(Tr::tr("This server has no records to show."), Tone::Muted))
{
    setObjectName("browseDialog");
    resize(760, 500);
    const QString address = access.client().address().toDisplayString();
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_withChildren->setObjectName("withChildren");
    m_withChildren->setChecked(true);
    body()->addWidget(plainLabel(
        access.client().secret().isEmpty()
            ? Tr::tr("The public records on %1. Drafts show only when you sign in.").arg(address)
            : Tr::tr("The records on %1, drafts included.").arg(address)));
    body()->addWidget(m_tree, 1);
    body()->addWidget(m_empty);
    body()->addWidget(m_withChildren);
    buttons()->addButton(m_retry, QDialogButtonBox::ActionRole);
    buttons()->addButton(m_openAll, QDialogButtonBox::ActionRole);
    acceptButton()->setEnabled(false);

    connect(m_tree, &QTreeWidget::itemSelectionChanged, this,
            [this] { acceptButton()->setEnabled(!m_tree->selectedItems().isEmpty()); });
    connect(m_tree, &QTreeWidget::itemDoubleClicked, this, [this](const QTreeWidgetItem *item) {
        // On any other, a double click unfolds.
        if (item->childCount() == 0
            && item->childIndicatorPolicy() != QTreeWidgetItem::ShowIndicator)
            acceptButton()->animateClick();
    });
    connect(m_retry, &QPushButton::clicked, this, &BrowseDialog::list);
    connect(m_openAll, &QPushButton::clicked, this,
            [this] { conclude(m_fetch(m_tree->topRecords(), FetchDepth::WithChildren)); });
    list();
}

AttemptDialog::Outcome BrowseDialog::attempt()
{
    return m_fetch(m_tree->selectedRecords(),
                   m_withChildren->isChecked() ? FetchDepth::WithChildren : FetchDepth::RecordOnly);
}

void BrowseDialog::list()
{
    const bool isListed = m_tree->load();
    m_retry->setVisible(!isListed);
    m_empty->setVisible(isListed && m_tree->topLevelItemCount() == 0);
    m_openAll->setEnabled(m_tree->topLevelItemCount() > 0);
    m_tree->setCurrentItem(m_tree->topLevelItem(0));
    m_tree->setFocus();
}

} // namespace steward
