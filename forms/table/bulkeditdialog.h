#pragma once

#include "core/document/fieldchange.h"
#include "forms/anchor.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;

namespace steward {

class EditSession;
class ValueEditor;

/// Sets, adds to or clears one field of many records, as one step.
class BulkEditDialog final : public QDialog
{
    Q_OBJECT

public:
    /// `field` is the one to start with, if any.
    BulkEditDialog(EditSession &session, const RecordClass &recordClass, const Field *field,
                   const QList<Term> &records, QWidget *parent);

signals:
    void applied(const QString &summary);

private:
    const Field &chosenField() const;
    FieldChange::Mode chosenMode() const;
    void showValueEditor();
    QWidget *makeNodeButton();
    Result<FieldChange> chosenChange();
    void accept() final;
    bool focusNextPrevChild(bool next) final;

    EditSession &m_session;
    const Anchor m_anchor; ///< Of no record, so that the editor starts out empty.
    const QList<Term> m_records;
    QFormLayout *m_form;
    QComboBox *m_fields;
    QComboBox *m_modes;
    QWidget *m_valueArea;
    QLabel *m_message;
    ValueEditor *m_editor = nullptr;
    Term m_pickedNode;
};

} // namespace steward
