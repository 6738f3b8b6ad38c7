#include "app/gui/recordspanel.h"

#include "app/gui/recordcommands.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeView>

namespace steward {
namespace {

/// A larger tree starts with only its top unfolded, and is filtered once the typing pauses.
constexpr qsizetype mostRecordsOfSmallTree = 2000;

/// A record's title over its kind; a heading in bold.
class RecordDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const final
    {
        return {0, 2 * option.fontMetrics.height() + 6};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const final
    {
        QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, painter,
                                           option.widget);
        const bool isSelected = option.state & QStyle::State_Selected;
        const QString kind = index.data(RecordTreeModel::kindRole).toString();
        const QRect area = option.rect.adjusted(3, 3, -2, -3);
        QFont font = option.font;
        const auto draw = [&](const QString &text, Tone tone, Qt::Alignment alignment) {
            painter->setFont(font);
            painter->setPen(isSelected ? option.palette.color(QPalette::HighlightedText)
                                       : colourOf(tone));
            painter->drawText(
                area, int(alignment),
                QFontMetrics(font).elidedText(
                    text, text.contains(u"://") ? Qt::ElideLeft : Qt::ElideRight, area.width()));
        };
        painter->save();
        font.setBold(kind.isEmpty());
        draw(index.data().toString(), kind.isEmpty() ? Tone::Muted : Tone::Plain,
             kind.isEmpty() ? Qt::AlignVCenter : Qt::AlignTop);
        font.setPointSizeF(font.pointSizeF() * 0.88);
        draw(kind, Tone::Muted, Qt::AlignBottom);
        painter->restore();
    }
};

QToolButton *buttonFor(QAction *action, const char *objectName)
{
    auto *button = new QToolButton;
    button->setObjectName(QLatin1String(objectName));
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace

RecordsPanel::RecordsPanel(Workspace &workspace, const RecordCommands &commands)
    : m_workspace(workspace)
    , m_filter(searchBox(Tr::tr("Filter by title"), "recordFilter"))
    , m_tree(new QTreeView)
{
    m_filterPause.setSingleShot(true);
    m_filterPause.setInterval(std::chrono::milliseconds(200));
    // Before the view hears of it, which passes the selection on to a neighbour.
    connect(&m_model, &QAbstractItemModel::rowsAboutToBeRemoved, this,
            [this] { m_isSyncing = true; });
    setUpTree(commands);

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(buttonFor(commands.addMenu()->menuAction(), "addRecord"));
    buttons->addStretch(1);
    buttons->addWidget(buttonFor(commands.duplicateAction(), "duplicateButton"));
    buttons->addWidget(buttonFor(commands.deleteAction(), "deleteButton"));
    QVBoxLayout *layout = columnIn(this, 4);
    layout->setContentsMargins(6, 2, 2, 4);
    layout->addLayout(buttons);
    layout->addWidget(m_filter);
    layout->addWidget(m_tree, 1);

    connect(m_filter, &QLineEdit::textChanged, this, [this] {
        if (m_model.recordCount() > mostRecordsOfSmallTree)
            m_filterPause.start();
        else
            applyFilter();
    });
    connect(&m_filterPause, &QTimer::timeout, this, &RecordsPanel::applyFilter);
    connect(&m_model, &QAbstractItemModel::modelReset, this, &RecordsPanel::restoreView);
    connect(&m_model, &QAbstractItemModel::rowsRemoved, this, [this] {
        m_isSyncing = false;
        selectCurrent();
    });
    connect(&m_model, &QAbstractItemModel::rowsInserted, this,
            [this](const QModelIndex &parent, int row) {
                const QScopedValueRollback syncing(m_isSyncing, true);
                if (m_isExpanded.value(m_model.recordAt(parent), true))
                    m_tree->expand(parent);
                if (m_model.recordCount() <= mostRecordsOfSmallTree)
                    m_tree->expandRecursively(m_model.index(row, 0, parent));
                selectCurrent();
            });
    connect(&workspace, &Workspace::closing, this, [this] { m_model.setSession(nullptr); });
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        m_filter->clear();
        m_model.setSession(m_workspace.session());
    });
    connect(&workspace, &Workspace::currentChanged, this, &RecordsPanel::selectCurrent);
}

void RecordsPanel::setUpTree(const RecordCommands &commands)
{
    m_tree->setObjectName("recordTree");
    m_tree->setAccessibleName(Tr::tr("Records"));
    m_tree->setModel(&m_model);
    m_tree->setItemDelegateForColumn(RecordTreeModel::TitleColumn, new RecordDelegate(m_tree));
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(14);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(RecordTreeModel::TitleColumn, QHeaderView::Stretch);
    m_tree->header()->resizeSection(RecordTreeModel::ProblemsColumn, 48);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addActions({commands.addMenu()->menuAction(), commands.duplicateAction(),
                        commands.renameAction(), commands.deleteAction()});
    auto *deleteKey =
        new QShortcut(QKeySequence::Delete, m_tree, nullptr, nullptr, Qt::WidgetShortcut);
    connect(deleteKey, &QShortcut::activated, commands.deleteAction(), &QAction::trigger);

    // Queued, since showing a record commits typing, and that may rebuild the tree under the click.
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &selected) {
                const Term record = m_model.recordAt(selected.indexes().value(0));
                if (record && !m_isSyncing) {
                    QMetaObject::invokeMethod(
                        this,
                        [this, record] {
                            if (m_workspace.session())
                                m_workspace.show(record);
                        },
                        Qt::QueuedConnection);
                }
            });
    connect(m_tree, &QTreeView::collapsed, this, [this](const QModelIndex &index) {
        if (!m_isSyncing)
            m_isExpanded.insert(m_model.recordAt(index), false);
    });
    connect(m_tree, &QTreeView::expanded, this, [this](const QModelIndex &index) {
        if (!m_isSyncing)
            m_isExpanded.insert(m_model.recordAt(index), true);
    });
}

void RecordsPanel::applyFilter()
{
    m_model.setFilter(m_filter->text().trimmed());
}

void RecordsPanel::restoreView()
{
    const QScopedValueRollback syncing(m_isSyncing, true);
    if (m_model.isFiltered() || m_model.recordCount() <= mostRecordsOfSmallTree) {
        m_tree->expandAll();
    } else if (const int tops = m_model.rowCount({}); tops <= mostRecordsOfSmallTree) {
        for (int row = 0; row < tops; ++row)
            m_tree->expand(m_model.index(row, 0, {}));
    }
    if (!m_model.isFiltered()) {
        for (const auto &[record, isExpanded] : m_isExpanded.asKeyValueRange())
            m_tree->setExpanded(m_model.indexOf(record), isExpanded);
    }
    selectCurrent();
}

void RecordsPanel::selectCurrent()
{
    const QScopedValueRollback syncing(m_isSyncing, true);
    m_tree->setCurrentIndex(m_model.indexOf(m_workspace.current()));
}

} // namespace steward
