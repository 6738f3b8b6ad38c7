#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTreeWidget;

namespace steward {

class VocabularyUpdate;

/// The controlled lists: updates an EU list from its publisher, and imports a SKOS file for a
/// field.
class ListsDialog final : public QDialog
{
public:
    ListsDialog(Workspace &workspace, Dialogs &dialogs, QWidget *parent);

private:
    const VocabularyLibrary &lists() const { return m_workspace.library().vocabularies(); }
    QString currentId() const;
    void fillFields();
    void showLists();
    void updateButtons();
    void startUpdate();
    void importList();
    void finish(const Result<> &outcome, const QString &success);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QTreeWidget *m_list;
    QPushButton *m_update;
    QPushButton *m_stop;
    QPushButton *m_remove;
    QComboBox *m_field;
    QLabel *m_status;
    VocabularyUpdate *m_download = nullptr;
};

} // namespace steward
