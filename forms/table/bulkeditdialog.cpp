#include "forms/table/bulkeditdialog.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/profile/typedtext.h"
#include "forms/editorfactory.h"
#include "forms/editsession.h"
#include "forms/nodepicker.h"
#include "forms/table/tablecells.h"
#include "forms/widgets/parts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace steward {

BulkEditDialog::BulkEditDialog(EditSession &session, const RecordClass &recordClass,
                               const Field *field, const QList<Term> &records, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_anchor{{}, &recordClass}
    , m_records(records)
    , m_form(new QFormLayout(this))
    , m_fields(new QComboBox)
    , m_modes(new QComboBox)
    , m_valueArea(new QWidget)
    , m_message(plainLabel({}))
{
    setObjectName("bulkEdit");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Change a Field of %n Record(s)", nullptr, int(records.size())));
    m_fields->setObjectName("bulkField");
    for (const Field &each : recordClass.fields)
        m_fields->addItem(each.label);
    m_fields->setCurrentIndex(field ? int(field - recordClass.fields.data()) : 0);
    m_modes->setObjectName("bulkMode");
    m_modes->addItems(
        {Tr::tr("Set it to this value"), Tr::tr("Add this value"), Tr::tr("Clear it")});
    m_message->setObjectName("bulkMessage");
    columnIn(m_valueArea, 0);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("C&hange"), QDialogButtonBox::AcceptRole)->setObjectName("bulkApply");
    m_form->addRow(Tr::tr("&Field:"), m_fields);
    m_form->addRow(Tr::tr("&What to do:"), m_modes);
    m_form->addRow(Tr::tr("Value:"), m_valueArea);
    m_form->addRow(m_message);
    m_form->addRow(buttons);
    setMinimumWidth(fontMetrics().averageCharWidth() * 90);

    connect(m_fields, &QComboBox::currentIndexChanged, this, &BulkEditDialog::showValueEditor);
    connect(m_modes, &QComboBox::currentIndexChanged, this,
            [this] { m_valueArea->setEnabled(chosenMode() != FieldChange::Mode::Clear); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showValueEditor();
    if (field)
        m_valueArea->focusProxy()->setFocus();
}

const Field &BulkEditDialog::chosenField() const
{
    return m_anchor.recordClass->fields.at(size_t(m_fields->currentIndex()));
}

FieldChange::Mode BulkEditDialog::chosenMode() const
{
    return FieldChange::Mode(m_modes->currentIndex());
}

bool BulkEditDialog::focusNextPrevChild(bool next)
{
    return stepAlong(tabStopsIn(this), next) || QDialog::focusNextPrevChild(next);
}

void BulkEditDialog::showValueEditor()
{
    const Field &field = chosenField();
    m_valueArea->setFocusProxy(nullptr);
    discardContents(m_valueArea->layout());
    m_pickedNode = {};
    const bool holdsNodes = field.editor == Editor::Link || field.editor == Editor::Nested;
    m_editor =
        holdsNodes ? nullptr : createEditor(m_session, m_anchor, field, {{}, field.property(), {}});
    QWidget *input = m_editor ? m_editor : makeNodeButton();
    m_valueArea->layout()->addWidget(input);
    m_valueArea->setFocusProxy(input);
    input->show();
    setTone(m_message, Tone::Muted);
    m_message->setText(field.isTagged && field.max != 1
                           ? Tr::tr("Setting text leaves other languages as they are.")
                           : field.help);
}

QWidget *BulkEditDialog::makeNodeButton()
{
    QPushButton *button = pushButton(Tr::tr("Choose from this file…"), "bulkPick");
    const auto take = [this, button](Term picked) {
        m_pickedNode = picked;
        button->setText(
            withoutMnemonic(shortened(tableValueText(m_session.records(), chosenField(), picked))));
    };
    connect(button, &QPushButton::clicked, this,
            [this, button, take] { showNodePicker(m_session, chosenField(), {}, button, take); });
    return button;
}

Result<FieldChange> BulkEditDialog::chosenChange()
{
    const Field &field = chosenField();
    FieldChange change{.property = field.property(), .mode = chosenMode()};
    if (change.mode == FieldChange::Mode::Clear)
        return change;
    if (m_editor)
        m_editor->commit();
    const Term value = m_editor ? m_editor->value() : m_pickedNode;
    if (!value)
        return Error{Tr::tr("Give a value, or choose to clear the field.")};
    // A form keeps a slip and flags it, but here it would be made in every record.
    if (!suitsField(field, value))
        return Error{wrongValueText(field, value)};
    if (value.hasLanguage() && field.max != 1)
        change.language = value.language();
    if (field.editor == Editor::Keywords) {
        change.texts = {value.text()};
        change.language = value.language();
    } else {
        change.values = {value};
    }
    return change;
}

void BulkEditDialog::accept()
{
    const Result<FieldChange> change = chosenChange();
    const Result<ChangedRecords> changed =
        change ? changeField(m_session.records(), m_records, *change) : change.error();
    if (!changed) {
        setTone(m_message, Tone::Error);
        m_message->setText(changed.error().text);
        return;
    }
    const int count = int(changed->count);
    m_session.submit(changed->edit,
                     {Tr::tr("Change %1 of %n Record(s)", nullptr, count).arg(chosenField().label),
                      m_records.first(), m_records.first()});
    emit applied((QStringList(Tr::tr("Changed %n record(s).", nullptr, count)) + changed->notices)
                     .join(u' '));
    QDialog::accept();
}

} // namespace steward
