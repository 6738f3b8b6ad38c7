#pragma once

#include "forms/editsession.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListView;
class QToolButton;

namespace steward {

/// The values of a field that has too many for an editor each: a list to search and choose from.
/// Those with a problem come first.
class LongValueList final : public QWidget
{
    Q_OBJECT

public:
    LongValueList(const EditSession &session, const Field &field);

    void setValues(const QList<Triple> &values);
    void flag(const QList<Finding> &problems, const QStringList &spoken = {});
    /// Selects `value`, and puts the cursor in the list.
    void focusValue(Term value);

signals:
    void openRequested(const steward::Triple &value);
    void removalRequested(const QList<steward::Triple> &values);

private:
    class Model;

    QList<Triple> selected() const;
    void select(Term value);
    void refill();
    void updateButtons();

    const Field &m_field;
    Model *m_model;
    QLineEdit *m_search;
    QListView *m_list;
    QLabel *m_count;
    QToolButton *m_openButton;
    QToolButton *m_removeButton;
};

} // namespace steward
