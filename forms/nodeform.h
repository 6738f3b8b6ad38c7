#pragma once

#include "forms/anchor.h"

#include <QWidget>

class QVBoxLayout;

namespace steward {

class EditSession;
class FieldView;
class MessageList;
class OtherFields;
class Section;

/// The fields of one node: mandatory ones first, the rest by topic, and then what the profile
/// does not know.
class NodeForm final : public QWidget
{
public:
    NodeForm(EditSession &session, const Anchor &anchor);

    const Anchor &anchor() const { return m_anchor; }
    /// In form order, without those of nested forms.
    QList<FieldView *> views() const;
    FieldView *viewOf(Term property) const;

    /// Shows only the fields that match, and returns how many do.
    qsizetype filter(const QString &text);
    void focusFirstField();

private:
    struct Group
    {
        Section *section;
        QList<FieldView *> views;
        bool wasExpanded = false;
    };

    void addField(const Field &field, QVBoxLayout *layout);
    void updateSummaries();
    void showUnplacedProblems();
    void focusInEvent(QFocusEvent *event) final;

    EditSession &m_session;
    const Anchor m_anchor;
    MessageList *m_messages;
    QList<FieldView *> m_views;
    QList<Group> m_groups;
    OtherFields *m_otherFields;
    bool m_isFiltered = false;
};

} // namespace steward
