#pragma once

#include "forms/anchor.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;
class QVBoxLayout;

namespace steward {

class EditSession;
class FieldView;
class Section;

/// The properties of a node that its class has no field for, editable like any other.
class OtherFields final : public QWidget
{
public:
    OtherFields(EditSession &session, const Anchor &anchor, QWidget *parent);

    QList<FieldView *> views() const { return m_views; }

private:
    void addFieldNamer();
    void addNamedField();
    void addMissingViews();
    FieldView *viewFor(Term property);

    EditSession &m_session;
    const Anchor &m_anchor;
    Section *m_section;
    QVBoxLayout *m_viewArea;
    QToolButton *m_moreButton;
    qsizetype m_shownLimit;
    QList<FieldView *> m_views;
    QLineEdit *m_name = nullptr;
    QLabel *m_nameProblem = nullptr;
};

} // namespace steward
