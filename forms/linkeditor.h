#pragma once

#include "forms/anchor.h"
#include "forms/editors/pickereditor.h"

class QToolButton;

namespace steward {

class EditSession;

/// The records in the file that could be a value of `field` on `subject`, and match `text`.
QList<Suggestion> recordSuggestions(const EditSession &session, const Field &field, Term subject,
                                    const QString &text);

/// A link to another record: picked from the file by title, made on the spot, or a pasted address.
class LinkEditor final : public PickerEditor
{
public:
    LinkEditor(EditSession &session, const Anchor &anchor, const Field &field);

    bool canShow(Term value) const final;

private:
    void display(Term value) final;
    QString textOf(Term value) const final;
    Reading read(const QString &text) const final;
    QList<Suggestion> suggestionsFor(const QString &text) const final;
    void updateButtons();
    void createRecord(const RecordClass &recordClass);

    EditSession &m_session;
    const Anchor &m_anchor;
    QToolButton *m_openButton;
    QToolButton *m_newButton;
};

} // namespace steward
