#pragma once

#include "forms/anchor.h"
#include "forms/editors/valueeditor.h"

class QLabel;
class QToolButton;
class QVBoxLayout;

namespace steward {

class EditSession;
class NodeForm;

/// A value with fields of its own, such as a contact point, edited in place.
class NodeEditor final : public ValueEditor
{
public:
    /// Below this many forms within forms, a node is opened by itself instead.
    static constexpr int deepestForm = 4;

    NodeEditor(EditSession &session, const Anchor &parent, const Field &field, Term property);

    bool canShow(Term value) const final;
    /// Null where the node is not shown in place.
    NodeForm *form() const { return m_form; }

private:
    void display(Term value) final;
    Term typedValue() final { return value(); }

    const RecordClass *classFor(Term node) const;
    void showForm(const Anchor &anchor);
    void addHeader(QVBoxLayout *layout);
    void updateHeader();
    void pickExisting();

    EditSession &m_session;
    const Anchor &m_parent;
    const Term m_property;
    const RecordClass *m_newClass;
    QVBoxLayout *m_body = nullptr;
    NodeForm *m_form = nullptr;
    Term m_countedNode;
    qsizetype m_userCount = 0;
    QLabel *m_note;
    QToolButton *m_pickButton;
    QToolButton *m_openButton;
};

} // namespace steward
