#include "forms/valuelistview.h"

#include "core/base/tr.h"
#include "core/document/valueedits.h"
#include "forms/editorfactory.h"
#include "forms/editors/oversizededitor.h"
#include "forms/editors/spokenstate.h"
#include "forms/longvaluelist.h"
#include "forms/lookupbuttons.h"
#include "forms/nodeeditor.h"
#include "forms/widgets/parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QToolButton>

namespace steward {
namespace {

/// A catalogue may list thousands of datasets; more than this are listed.
constexpr qsizetype mostEditorRows = 50;

} // namespace

ValueListView::ValueListView(EditSession &session, const Anchor &anchor, const Field &field)
    : FieldView(session, anchor, field)
    , m_rowArea(new QVBoxLayout)
    , m_addButton(linkButton({}, "add"))

{
    m_addButton->setIcon(iconOf(Glyph::Add));
    m_addButton->setAccessibleName(Tr::tr("Add a value to %1").arg(field.label));
    m_rowArea->setSpacing(4);
    valueArea()->addLayout(m_rowArea);
    footer()->addWidget(m_addButton, 0, Qt::AlignTop | Qt::AlignLeft);
    // The form must not shift under the mouse when the first value makes this button appear.
    if (field.max != 1 && field.editor != Editor::Nested)
        keepRoomWhenHidden(m_addButton);

    connect(&session, &EditSession::draftRequested, this, &ValueListView::addDrafts);
    connect(m_addButton, &QToolButton::clicked, this, [this] {
        this->session().commitTyping();
        addRow({}, m_rows.size()).editor->setFocus();
        updateButtons();
    });
    if (field.editor == Editor::Choice && !field.targets.isEmpty()
        && field.targets.first()->role != Role::Main)
        addDescribeButton();
    if (!field.lookUps.isEmpty() && field.editor != Editor::Nested)
        footer()->addWidget(valueLookUpButton(session, anchor, this->field()), 0, Qt::AlignTop);
    QWidgetList windowButtons;
    emit session.fieldButtonsRequested(anchor, this->field(), windowButtons);
    for (QWidget *button : std::as_const(windowButtons))
        footer()->addWidget(button, 0, Qt::AlignTop | Qt::AlignRight);
}

void ValueListView::showLongList(const QList<Triple> &values)
{
    if (!m_longList) {
        dropIdleRows();
        m_longList = new LongValueList(session(), field());
        valueArea()->insertWidget(0, m_longList);
        connect(m_longList, &LongValueList::openRequested, this, &ValueListView::openListed);
        connect(m_longList, &LongValueList::removalRequested, this, &ValueListView::removeListed);
    }
    m_longList->setValues(values);
}

void ValueListView::dropIdleRows()
{
    for (const Row &row : QList(m_rows)) {
        if (!row.editor->isAncestorOf(QApplication::focusWidget()))
            dropRow(row.editor);
    }
}

void ValueListView::openListed(const Triple &value)
{
    session().commitTyping();
    if (session().records().isRecord(value.object)) {
        emit session().showRequested(value.object);
        return;
    }
    dropIdleRows();
    focusValue(value.object);
    updateButtons();
}

void ValueListView::removeListed(const QList<Triple> &values)
{
    session().commitTyping();
    Edit edit;
    for (const Triple &value : values)
        edit.removed += replaceValue(session().records(), field(), value, {}).removed;
    submit(edit, Tr::tr("Remove from %1").arg(field().label));
}

// Some values are either picked from a list or described in place, as a location is.
void ValueListView::addDescribeButton()
{
    m_describeButton = linkButton(Tr::tr("Describe one"), "describe");
    m_describeButton->setIcon(iconOf(Glyph::Add));
    m_describeButton->setToolTip(Tr::tr("Describe a value that is not in the list"));
    footer()->addWidget(m_describeButton, 0, Qt::AlignTop);
    connect(m_describeButton, &QToolButton::clicked, this, [this] {
        session().commitTyping();
        if (!m_rows.isEmpty() && !m_rows.last().editor->value())
            dropRow(m_rows.last().editor);
        const Term node = Term::blank();
        session().markFresh(node);
        Row &row = addRow({anchor().node, field().property(), node}, m_rows.size());
        row.wasStored = false;
        row.editor->setFocus();
        updateButtons();
    });
}

void ValueListView::focusValue(Term value)
{
    ValueEditor *editor = editorShowing(value);
    if (editor || !m_rows.isEmpty())
        (editor ? editor : m_rows.first().editor)->setFocus();
    else if (m_longList)
        m_longList->focusValue(value);
    else
        m_addButton->setFocus();
}

NodeForm *ValueListView::formOf(Term value)
{
    const auto *editor = dynamic_cast<NodeEditor *>(editorShowing(value));
    return editor ? editor->form() : nullptr;
}

// Editors are reused where they can be, so that the cursor survives an undo.
void ValueListView::showValues()
{
    QList<Triple> all = stored();
    if (all.size() > mostEditorRows)
        showLongList(std::exchange(all, {}));
    else if (m_longList)
        retire(session(), std::exchange(m_longList, nullptr));
    QList<const ValueEditor *> spare;
    QSet<Triple> shown;
    for (Row &row : m_rows) {
        const bool isStored = session().graph().contains(tripleOf(row));
        row.wasStored |= isStored;
        if (isStored)
            shown.insert(tripleOf(row));
        else
            spare.append(row.editor);
    }
    for (qsizetype position = 0; position < all.size(); ++position) {
        const Triple &triple = all[position];
        if (shown.contains(triple))
            continue;
        const auto reusable = std::ranges::find_if(spare, [&](const ValueEditor *editor) {
            return editor->canShow(triple.object) && !OversizedEditor::isNeededFor(triple.object);
        });
        if (reusable == spare.end()) {
            addRow(triple, std::min(position, m_rows.size()));
            continue;
        }
        Row &row = *rowOf(*reusable);
        spare.erase(reusable);
        row.property = triple.predicate;
        row.wasStored = true;
        row.editor->setValue(triple.object);
    }
    for (const ValueEditor *editor : std::as_const(spare)) {
        Row &row = *rowOf(editor);
        const bool isInUse = editor->isAncestorOf(QApplication::focusWidget())
                             && !OversizedEditor::isNeededFor(editor->value());
        if (row.wasStored && !isInUse)
            dropRow(editor);
        else if (const Term old = editor->value();
                 old && (!old.isBlank() || session().graph().mentions(old)))
            row.editor->setValue({}); // Only a nested form that was just emptied keeps its node.
    }
    if (m_rows.isEmpty() && showsEmptyRow() && !m_longList)
        addRow({}, 0);
    updateButtons();
}

void ValueListView::flagValues(const QList<Finding> &problems)
{
    describeField(m_addButton, field(), spoken(problems));
    if (m_longList)
        m_longList->flag(problems, spoken(problems));
    for (const Row &row : std::as_const(m_rows)) {
        std::optional<Severity> worst;
        QList<Finding> heard;
        for (const Finding &problem : problems) {
            if (problem.value == row.editor->value())
                worst = std::min(worst.value_or(problem.severity), problem.severity);
            // A problem of the whole field, such as too many values, is heard in each row.
            if (problem.value == row.editor->value() || !problem.value)
                heard.append(problem);
        }
        row.editor->setFlag(worst);
        row.editor->setSpokenProblems(spoken(heard));
    }
}

Triple ValueListView::tripleOf(const Row &row) const
{
    return {anchor().node, row.property, row.editor->value()};
}

ValueListView::Row *ValueListView::rowOf(const ValueEditor *editor)
{
    const auto found = std::ranges::find(m_rows, editor, &Row::editor);
    return found == m_rows.end() ? nullptr : &*found;
}

ValueEditor *ValueListView::editorShowing(Term value)
{
    for (const Row &row : std::as_const(m_rows)) {
        if (value && row.editor->value() == value)
            return row.editor;
    }
    for (const Triple &triple : stored()) {
        if (triple.object == value)
            return addRow(triple, m_rows.size()).editor;
    }
    return nullptr;
}

ValueListView::Row &ValueListView::addRow(const Triple &triple, qsizetype position)
{
    const Term property = triple.predicate ? triple.predicate : field().property();
    ValueEditor *editor =
        createEditor(session(), anchor(), field(), {anchor().node, property, triple.object});
    const Row row{
        new QWidget, editor,
        iconButton(Glyph::Remove, Tr::tr("Remove this value of %1").arg(field().label), "remove"),
        property, bool(triple.object)};
    keepRoomWhenHidden(row.removeButton);
    QHBoxLayout *layout = rowIn(row.widget, 2);
    layout->addWidget(editor, 1);
    layout->addWidget(row.removeButton, 0, Qt::AlignTop);
    m_rowArea->insertWidget(int(position), row.widget);
    row.widget->show();

    connect(editor, &ValueEditor::edited, this,
            [this, editor](Term before, Term after) { onEdited(editor, before, after); });
    connect(editor, &ValueEditor::typingStarted, &session(), &EditSession::noteTyping);
    connect(&session(), &EditSession::commitRequested, editor, &ValueEditor::commit);
    connect(row.removeButton, &QToolButton::clicked, this, [this, editor] { removeValue(editor); });
    return *m_rows.insert(position, row);
}

void ValueListView::dropRow(const ValueEditor *editor)
{
    QWidget *widget = rowOf(editor)->widget;
    m_rows.removeIf([editor](const Row &row) { return row.editor == editor; });
    retire(session(), widget);
}

Edit ValueListView::replacement(const Row &row, Term before, Term after) const
{
    // On its way to "cats", a second value is "cat" for a moment; that must not take the first
    // away.
    const bool isAlsoInAnotherRow = std::ranges::any_of(m_rows, [&](const Row &other) {
        return &other != &row && other.editor->value() == before && other.property == row.property;
    });
    return replaceValue(session().records(), field(),
                        {anchor().node, row.property, isAlsoInAnotherRow ? Term() : before}, after);
}

void ValueListView::addDrafts(Draft &draft) const
{
    for (const Row &row : m_rows) {
        if (const Term typed = row.editor->draftValue(); typed != row.editor->value())
            draft.edits.append(anchor().completed(session().records(),
                                                  replacement(row, row.editor->value(), typed)));
    }
}

void ValueListView::onEdited(const ValueEditor *editor, Term before, Term after)
{
    const Row *row = rowOf(editor);
    if (!row)
        return;
    submit(replacement(*row, before, after), Tr::tr("Edit %1").arg(field().label),
           editor->typingRun());
    updateButtons();
}

void ValueListView::removeValue(const ValueEditor *editor)
{
    session().commitTyping();
    const Row *row = rowOf(editor);
    if (!row)
        return;
    const Triple triple = tripleOf(*row);
    dropRow(editor);
    if (std::ranges::none_of(m_rows, [&](const Row &other) { return tripleOf(other) == triple; }))
        submit(replaceValue(session().records(), field(), triple, {}),
               Tr::tr("Remove from %1").arg(field().label));
    showValues();
    focusValue({});
}

void ValueListView::updateButtons()
{
    qsizetype filled = 0;
    for (const Row &row : std::as_const(m_rows)) {
        const bool isStored = session().graph().contains(tripleOf(row));
        filled += isStored ? 1 : 0;
        row.removeButton->setVisible(isStored || m_rows.size() > 1 || !showsEmptyRow() || m_longList
                                     || (m_describeButton && row.editor->value()));
    }
    const qsizetype count = field().countOn(session().graph(), anchor().node);
    m_addButton->setVisible(filled == m_rows.size() && count < field().max.value_or(count + 1));
    if (m_describeButton)
        m_describeButton->setVisible(count < field().max.value_or(count + 1));
    m_addButton->setText(m_rows.isEmpty()   ? Tr::tr("Add")
                         : field().isTagged ? Tr::tr("Add a translation")
                                            : Tr::tr("Add another"));
}

bool ValueListView::showsEmptyRow() const
{
    return field().editor != Editor::Nested
           || (field().obligation == Obligation::Mandatory
               && anchor().depth() < NodeEditor::deepestForm - 1);
}

} // namespace steward
