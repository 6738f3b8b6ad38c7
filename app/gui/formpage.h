#pragma once

#include "app/gui/workspace.h"

#include <QWidget>

class QAction;
class QLabel;
class QVBoxLayout;

namespace steward {

class QualityPanel;
class RecordForm;

/// The middle of the window: the form of the record that is shown, under any notices.
class FormPage final : public QWidget
{
public:
    FormPage(Workspace &workspace, QAction *renameAction);

    void focusSearch();
    QAction *qualityAction() const;

private:
    void dropForm();
    void showCurrent();
    void showState();
    void addForm();
    void reveal(const Finding &finding);
    void addNotice(const QString &text);
    bool focusNextPrevChild(bool next) final;

    Workspace &m_workspace;
    QAction *m_renameAction;
    QVBoxLayout *m_notices;
    QLabel *m_state;
    QualityPanel *m_quality;
    RecordForm *m_form = nullptr;
};

} // namespace steward
