#pragma once

#include "core/shacl/finding.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QProgressBar;
class QScrollArea;

namespace steward {

class EditSession;
class NodeForm;

/// The whole form of one record, under a header with its title, its progress and a field search.
class RecordForm final : public QWidget
{
    Q_OBJECT

public:
    RecordForm(EditSession &session, Term record);

    Term record() const { return m_record; }
    NodeForm *form() const { return m_form; }

    /// Scrolls to the field of a finding, and puts the cursor in it. Returns false where that lies
    /// in a node which this form does not show.
    bool reveal(const Finding &finding);
    void focusSearch();

signals:
    void renameRequested();

private:
    QWidget *makeHeader();
    void buildForm();
    void updateHeader();
    void search(const QString &text);
    bool focusNextPrevChild(bool next) final;

    EditSession &m_session;
    const Term m_record;
    QLabel *m_title;
    QLabel *m_count;
    QProgressBar *m_progress;
    QLineEdit *m_search;
    QLabel *m_nothingFound;
    QScrollArea *m_scroll;
    NodeForm *m_form = nullptr;
};

} // namespace steward
