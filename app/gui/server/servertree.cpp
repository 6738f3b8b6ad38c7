#include "app/gui/server/servertree.h"

#include "app/gui/server/serveraccess.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QHeaderView>

#include <algorithm>

namespace steward {

ServerTree::ServerTree(ServerAccess &access, Showing showing, AttemptDialog &dialog)
    : m_access(access)
    , m_showing(showing)
    , m_dialog(dialog)
    , m_records{{invisibleRootItem(), access.client().root()}}
{
    setObjectName("serverTree");
    setAccessibleName(Tr::tr("Records on the server"));
    setHeaderLabels({Tr::tr("Title"), Tr::tr("Kind"), Tr::tr("State")});
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    header()->setStretchLastSection(false);
    header()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 17);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    // Queued, since the view is in the middle of its layout when it tells.
    connect(
        this, &QTreeWidget::itemExpanded, this,
        [this](QTreeWidgetItem *item) {
            if (!loadBeneath(item))
                item->setExpanded(false);
        },
        Qt::QueuedConnection);
}

QList<Term> ServerTree::selectedRecords() const
{
    QList<Term> records;
    for (const QTreeWidgetItem *item : selectedItems())
        records.append(m_records.value(item));
    return records;
}

QList<Term> ServerTree::topRecords() const
{
    QList<Term> records;
    for (int row = 0; row < topLevelItemCount(); ++row)
        records.append(m_records.value(topLevelItem(row)));
    return records;
}

bool ServerTree::loadBeneath(QTreeWidgetItem *item)
{
    if (m_loaded.contains(item))
        return true;
    m_loaded.insert(item);
    m_dialog.showProblem({});
    const Term record = m_records.value(item);
    const std::optional<Result<QList<FdpEntry>>> entries = m_access.read(
        Tr::tr("Listing the records…"), [&] { return m_access.client().children(record); });
    if (!entries || !*entries) {
        m_loaded.remove(item);
        m_dialog.showProblem(entries ? entries->error().text : QString());
        return false;
    }
    QList<FdpEntry> sorted = **entries;
    std::ranges::stable_sort(sorted, [](const FdpEntry &one, const FdpEntry &other) {
        return one.typeName == other.typeName ? one.title.localeAwareCompare(other.title) < 0
                                              : one.typeName < other.typeName;
    });
    for (const FdpEntry &entry : std::as_const(sorted)) {
        if (m_showing == Showing::All || entry.mayHaveChildren)
            addEntry(item, entry);
    }
    item->setChildIndicatorPolicy(QTreeWidgetItem::DontShowIndicatorWhenChildless);
    return true;
}

void ServerTree::addEntry(QTreeWidgetItem *above, const FdpEntry &entry)
{
    const QString title = entry.title.isEmpty() ? entry.iri.text() : entry.title.simplified();
    auto *item =
        new QTreeWidgetItem(above, {shortened(title, 200), entry.typeName,
                                    entry.isDraft ? Tr::tr("Draft") : Tr::tr("Published")});
    item->setSizeHint(0, {0, fontMetrics().height() * 3 / 2});
    item->setToolTip(0, plainToolTip(item->text(0) + u'\n' + entry.iri.text()));
    if (entry.isDraft) {
        QFont slanted = font();
        slanted.setItalic(true);
        for (int column = 0; column < columnCount(); ++column)
            item->setFont(column, slanted);
    }
    if (entry.mayHaveChildren)
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    m_records.insert(item, entry.iri);
}

} // namespace steward
