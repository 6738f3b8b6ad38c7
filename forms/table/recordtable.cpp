#include "forms/table/recordtable.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/table/bulkeditdialog.h"
#include "forms/table/tablefilterbar.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace steward {
namespace {

constexpr size_t columnsWithoutMandatory = 6;

QList<const Field *> columnFields(const RecordClass &recordClass,
                                  const std::optional<QList<Term>> &columns)
{
    const bool hasMandatory =
        std::ranges::count(recordClass.fields, Obligation::Mandatory, &Field::obligation) > 0;
    QList<const Field *> fields;
    for (const Field &field : recordClass.fields) {
        if (columns        ? columns->contains(field.property())
            : hasMandatory ? field.obligation == Obligation::Mandatory
                           : size_t(fields.size()) < columnsWithoutMandatory)
            fields.append(&field);
    }
    return fields;
}

QToolButton *tableButton(QAction *action)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    return button;
}

} // namespace

RecordTable::RecordTable(EditSession &session, const RecordClass &recordClass,
                         const std::optional<QList<Term>> &columns, QWidget *classChooser,
                         std::optional<ComputedColumn> computed)
    : m_session(session)
    , m_computed(std::move(computed))
    , m_view(new RecordTableView(session, recordClass, this))
    , m_filters(new TableFilterBar(m_view->table()))
    , m_counts(plainLabel({}, Tone::Muted))
    , m_report(plainLabel({}))
{
    showColumns(columns);
    m_counts->setObjectName("tableCounts");
    m_report->setObjectName("tableReport");
    addCommands();
    auto *commands = new QHBoxLayout;
    commands->addWidget(classChooser);
    commands->addWidget(makeColumnsButton());
    commands->addStretch(1);
    commands->addWidget(tableButton(m_changeField));
    commands->addWidget(tableButton(m_delete));
    QVBoxLayout *column = columnIn(this, 6);
    column->setContentsMargins(6, 6, 6, 4);
    column->addLayout(commands);
    column->addWidget(m_filters);
    column->addWidget(m_view, 1);
    column->addWidget(m_report);
    column->addWidget(m_counts);
    m_report->hide();
    setFocusProxy(m_view);
    chainTabOrder(this);

    connect(m_view, &RecordTableView::selectedRecordsChanged, this, &RecordTable::showCounts);
    connect(m_view, &RecordTableView::reported, this, &RecordTable::report);
    connect(&session.document(), &Document::changed, this, [this](const Edit &edit) {
        m_view->table().rows().noteEdit(edit);
        report({});
        if (isVisible())
            catchUp();
    });
    showCounts();
}

void RecordTable::focusFilter()
{
    m_filters->setFocus();
}

QWidget *RecordTable::makeColumnsButton()
{
    auto *button = new QToolButton;
    auto *menu = new QMenu(button);
    const QList<Term> shown = m_view->table().columns();
    const auto offer = [&](const QString &label, Term column) {
        QAction *action = menu->addAction(withoutMnemonic(label));
        action->setCheckable(true);
        action->setChecked(shown.contains(column));
        connect(action, &QAction::toggled, this,
                [this, column](bool on) { showColumn(column, on); });
    };
    for (const Field &field : m_view->table().recordClass().fields)
        offer(field.label, field.property());
    if (m_computed)
        offer(m_computed->label, m_computed->id);
    button->setObjectName("tableColumns");
    button->setText(Tr::tr("Columns"));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void RecordTable::addCommands()
{
    const auto add = [this](const char *name, const QString &text, auto handler) {
        QAction *action = m_view->addAction(text, m_view, handler);
        action->setObjectName(QLatin1String(name));
        return action;
    };
    add("editCell", Tr::tr("&Edit the Cell"), &RecordTableView::editCurrentCell);
    add("copyCells", Tr::tr("&Copy"), &RecordTableView::copy);
    add("pasteCells", Tr::tr("&Paste"), &RecordTableView::paste);
    add("clearCells", Tr::tr("C&lear the Cells"), &RecordTableView::clearCells);
    m_changeField =
        add("changeField", Tr::tr("Change a &Field…"), [this] { changeFieldOfSelection(); });
    m_changeField->setIconText(Tr::tr("Change a Field…"));
    m_changeField->setToolTip(Tr::tr("Set, add to or clear a field of all selected records"));
    m_delete = add("deleteRows", Tr::tr("&Delete the Records"), &RecordTableView::deleteRequested);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void RecordTable::showColumns(const std::optional<QList<Term>> &columns)
{
    RecordTableModel &model = m_view->table();
    const bool showsComputed = m_computed && (!columns || columns->contains(m_computed->id));
    const int second = RecordTableModel::nameColumn + 1;
    const bool showedComputed = model.computedAt(second) != nullptr;
    model.setFields(columnFields(model.recordClass(), columns),
                    showsComputed ? m_computed : std::nullopt);
    if (showsComputed != showedComputed) {
        QHeaderView *header = m_view->horizontalHeader();
        const int usual = header->defaultSectionSize();
        header->resizeSection(second, showsComputed ? usual * 2 / 3 : usual);
    }
}

void RecordTable::showColumn(Term column, bool isShown)
{
    QList<Term> columns = m_view->table().columns();
    columns.removeAll(column);
    if (isShown)
        columns.append(column);
    // The selection and the arrow go by position, and would come to mean other fields.
    m_view->clearSelection();
    m_view->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    showColumns(columns);
    emit columnsChosen(columns);
}

void RecordTable::changeFieldOfSelection()
{
    m_view->closeCellEditor();
    const RecordTableModel &model = m_view->table();
    if (model.recordClass().fields.empty())
        return;
    auto *dialog = new BulkEditDialog(m_session, model.recordClass(),
                                      model.columnField(m_view->currentIndex().column()),
                                      selectedRecords(), this);
    connect(dialog, &BulkEditDialog::applied, this, &RecordTable::report);
    dialog->open();
}

void RecordTable::report(const QString &text)
{
    m_report->setText(shortened(text, 600));
    m_report->setToolTip(text.isEmpty() ? QString() : plainToolTip(text));
    m_report->setVisible(!text.isEmpty());
}

void RecordTable::catchUp()
{
    // While the source does not parse, the records are out of date and cannot be changed.
    setEnabled(!m_session.document().hasSyntaxError());
    m_view->table().catchUp();
    // Any cell may show a name or a problem of what was edited, and only those in sight are asked.
    m_view->viewport()->update();
}

void RecordTable::showCounts()
{
    RecordTableModel &model = m_view->table();
    const int selected = int(selectedRecords().size());
    m_counts->setText(Tr::tr("%L1 of %L2 shown, %L3 selected")
                          .arg(model.rowCount())
                          .arg(model.rows().count())
                          .arg(selected));
    for (QAction *action : m_view->actions())
        action->setEnabled(selected > 0);
}

void RecordTable::showEvent(QShowEvent *)
{
    catchUp();
}

} // namespace steward
