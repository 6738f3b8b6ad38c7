#include "forms/table/recordtableview.h"

#include "core/base/tr.h"
#include "forms/editorfactory.h"
#include "forms/table/celleditor.h"
#include "forms/table/cellpaster.h"
#include "forms/table/tablecells.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>

#include <numeric>

namespace steward {
namespace {

QList<int> countingFrom(int first, qsizetype count)
{
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), first);
    return numbers;
}

/// The first and last of each run in ascending numbers.
QList<std::pair<int, int>> runsIn(const QList<int> &numbers)
{
    QList<std::pair<int, int>> runs;
    for (const int number : numbers) {
        if (!runs.isEmpty() && runs.last().second + 1 == number)
            runs.last().second = number;
        else
            runs.append({number, number});
    }
    return runs;
}

} // namespace

RecordTableView::RecordTableView(EditSession &session, const RecordClass &recordClass,
                                 QWidget *parent)
    : QTableView(parent)
    , m_session(session)
    , m_model(new RecordTableModel(session, recordClass, this))
{
    setObjectName("recordTable");
    setAccessibleName(recordClass.plural);
    setModel(m_model);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setIconSize({14, 14});
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView *header = horizontalHeader();
    // To paint itself, a header asks of every row whether it is selected.
    header->setSelectionModel(new QItemSelectionModel(m_model, header));
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setDefaultSectionSize(fontMetrics().averageCharWidth() * 24);
    header->resizeSection(RecordTableModel::nameColumn, fontMetrics().averageCharWidth() * 36);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);

    connect(m_model, &RecordTableModel::sortingCancelled, header,
            [header] { header->setSortIndicator(-1, Qt::AscendingOrder); });
    connect(m_model, &QAbstractItemModel::modelAboutToBeReset, this,
            &RecordTableView::rememberSelection);
    connect(m_model, &QAbstractItemModel::modelReset, this, &RecordTableView::restoreSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RecordTableView::selectedRecordsChanged);
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex &index) {
        if (index.column() == RecordTableModel::nameColumn)
            emit openRequested(m_model->recordAt(index.row()));
        else
            editCurrentCell();
    });
}

QList<int> RecordTableView::selectedLines(Qt::Orientation orientation) const
{
    QList<int> lines;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        lines += orientation == Qt::Vertical ? countingFrom(range.top(), range.height())
                                             : countingFrom(range.left(), range.width());
    }
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    return lines;
}

QList<Term> RecordTableView::selectedRecords() const
{
    QList<Term> records;
    for (const int row : selectedLines(Qt::Vertical))
        records.append(m_model->recordAt(row));
    return records;
}

bool RecordTableView::selectRecord(Term record)
{
    const int row = m_model->rowOf(record);
    if (row >= 0 && !selectionModel()->rowIntersectsSelection(row)) {
        const QModelIndex cell = m_model->index(row, std::max(currentIndex().column(), 0));
        selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
    }
    return row >= 0;
}

void RecordTableView::rememberSelection()
{
    m_keptRecords = selectedRecords();
    m_keptColumns = selectedLines(Qt::Horizontal);
}

void RecordTableView::restoreSelection()
{
    if (m_editor && m_model->rowOf(m_editedRecord) < 0)
        closeCellEditor();
    const QSet<Term> kept(m_keptRecords.cbegin(), m_keptRecords.cend());
    QList<int> rows;
    for (int row = 0; !kept.isEmpty() && row < m_model->rowCount(); ++row) {
        if (kept.contains(m_model->recordAt(row)))
            rows.append(row);
    }
    m_keptColumns.removeIf([this](int column) { return column >= m_model->columnCount(); });
    QItemSelection selection;
    for (const auto &[top, bottom] : runsIn(rows)) {
        for (const auto &[left, right] : runsIn(m_keptColumns))
            selection.select(m_model->index(top, left), m_model->index(bottom, right));
    }
    if (!selection.isEmpty()) {
        selectionModel()->setCurrentIndex(selection.first().topLeft(),
                                          QItemSelectionModel::NoUpdate);
        selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    }
    emit selectedRecordsChanged();
}

void RecordTableView::editCurrentCell()
{
    closeCellEditor();
    const QModelIndex cell = currentIndex();
    const Field *field = m_model->fieldAt(cell.row(), cell.column());
    if (!field)
        return;
    scrollTo(cell);
    m_editedRecord = m_model->recordAt(cell.row());
    m_editor = new CellEditor(
        m_session, m_editedRecord, *field,
        visualRect(cell).translated(viewport()->mapTo(parentWidget(), QPoint())), parentWidget());
    connect(m_editor, &CellEditor::finished, this, [this] { setFocus(); });
}

void RecordTableView::closeCellEditor()
{
    if (CellEditor *editor = std::exchange(m_editor, nullptr)) {
        m_session.commitTyping();
        retire(m_session, editor);
    }
}

QString RecordTableView::textAt(const Records &records, int row, int column) const
{
    const Field *field = m_model->fieldAt(row, column);
    const Term record = m_model->recordAt(row);
    if (const ComputedColumn *computed = m_model->computedAt(column))
        return computed->textOf(record);
    return field ? copiedCellText(records, *field, record) : records.nameOf(record);
}

void RecordTableView::copy() const
{
    const Records records = m_session.records();
    const QList<int> columns = selectedLines(Qt::Horizontal);
    TextGrid grid;
    for (const int row : selectedLines(Qt::Vertical)) {
        QStringList &texts = grid.emplaceBack();
        for (const int column : columns)
            texts.append(textAt(records, row, column));
    }
    if (!grid.isEmpty())
        QGuiApplication::clipboard()->setText(toTabSeparated(grid));
}

QList<RecordTableView::PastedCell> RecordTableView::selectionFilledWith(const QString &text) const
{
    QList<PastedCell> cells;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column)
                cells.append({row, column, text});
        }
    }
    return cells;
}

Result<QList<RecordTableView::PastedCell>> RecordTableView::placed(const TextGrid &grid) const
{
    const qsizetype wide = std::ranges::max(grid, {}, &QStringList::size).size();
    if (grid.size() == 1 && wide == 1)
        return selectionFilledWith(grid.first().first());
    // A selection that fits takes the cells, gaps and all; any other only says where they start.
    QList<int> rows = selectedLines(Qt::Vertical);
    QList<int> columns = selectedLines(Qt::Horizontal);
    if (rows.size() != grid.size() && grid.size() > 1)
        rows = countingFrom(rows.first(), grid.size());
    if (columns.size() != wide)
        columns = countingFrom(columns.first(), wide);
    if (rows.last() >= m_model->rowCount() || columns.last() >= m_model->columnCount())
        return Error{Tr::tr("The copied cells (%1 down, %2 across) do not fit in the table from "
                            "here. Pasting does not add records or columns.")
                         .arg(grid.size())
                         .arg(wide)};
    QList<PastedCell> cells;
    for (qsizetype down = 0; down < rows.size(); ++down) {
        const QStringList &texts = grid[down % grid.size()];
        for (qsizetype across = 0; across < texts.size(); ++across)
            cells.append({rows[down], columns[across], texts[across]});
    }
    return cells;
}

void RecordTableView::paste()
{
    const TextGrid grid = fromTabSeparated(QGuiApplication::clipboard()->text());
    if (grid.isEmpty() || !selectionModel()->hasSelection())
        return;
    if (const Result<QList<PastedCell>> cells = placed(grid))
        putInCells(*cells, Tr::tr("Paste"));
    else
        emit pasteRefused(cells.error().text);
}

void RecordTableView::clearCells()
{
    putInCells(selectionFilledWith({}), Tr::tr("Clear Cells"));
}

void RecordTableView::putInCells(const QList<PastedCell> &cells, const QString &stepText)
{
    if (cells.isEmpty())
        return;
    m_session.commitTyping();
    const Records records = m_session.records();
    CellPaster paster(records);
    bool skipsNames = false;
    for (const auto &[row, column, text] : cells) {
        const Field *field = m_model->fieldAt(row, column);
        if (!field) {
            skipsNames |= !m_model->computedAt(column) && text != textAt(records, row, column);
        } else if (const Result<> pasted = paster.paste(m_model->recordAt(row), *field, text);
                   !pasted) {
            emit pasteRefused(pasted.error().text);
            return;
        }
    }
    const Term first = m_model->recordAt(cells.first().row);
    m_session.submit(paster.edit(), {stepText, first, first});
    QStringList report{Tr::tr("Changed %n cell(s).", nullptr, paster.changedCells())};
    if (skipsNames)
        report.append(Tr::tr("The first column only names the record, and was left as it is."));
    emit reported((report + paster.notices()).join(u' '));
}

void RecordTableView::startTyping(QKeyEvent *event)
{
    editCurrentCell();
    auto *line = qobject_cast<QLineEdit *>(QApplication::focusWidget());
    if (m_editor && m_editor->isAncestorOf(line)) {
        line->selectAll();
        QCoreApplication::sendEvent(line, event);
    }
}

bool RecordTableView::event(QEvent *event)
{
    // Here F2 edits the cell, as in a spreadsheet, whatever it does in the rest of the window.
    if (event->type() == QEvent::ShortcutOverride
        && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F2) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void RecordTableView::keyPressEvent(QKeyEvent *event)
{
    const QString typed = event->text().trimmed();
    const bool isDelete = event->matches(QKeySequence::Delete);
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->matches(QKeySequence::Paste))
        paste();
    else if (isDelete && selectedLines(Qt::Horizontal).contains(RecordTableModel::nameColumn))
        emit deleteRequested();
    else if (isDelete)
        clearCells();
    else if (event->key() == Qt::Key_F2)
        editCurrentCell();
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
             && currentIndex().isValid())
        emit openRequested(m_model->recordAt(currentIndex().row()));
    else if (!typed.isEmpty() && typed.front().isPrint()
             && !event->modifiers().testFlag(Qt::ControlModifier))
        startTyping(event);
    else
        QTableView::keyPressEvent(event);
}

void RecordTableView::focusInEvent(QFocusEvent *event)
{
    closeCellEditor();
    QTableView::focusInEvent(event);
}

void RecordTableView::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous())
        closeCellEditor();
    QTableView::hideEvent(event);
}

} // namespace steward
