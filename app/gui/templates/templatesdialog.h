#pragma once

#include "app/gui/dialogs.h"
#include "core/templates/templatestore.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace steward {

/// Lists the steward's templates, to rename or delete them, and says which cannot be read.
class TemplatesDialog final : public QDialog
{
public:
    TemplatesDialog(TemplateStore store, ProfilePointer profile, Dialogs &dialogs, QWidget *parent);

private:
    void showTemplates(const QString &currentName = {});
    StoredTemplate chosen() const;
    void renameChosen();
    void deleteChosen();

    TemplateStore m_store;
    ProfilePointer m_profile;
    Dialogs &m_dialogs;
    QList<StoredTemplate> m_templates;
    QTreeWidget *m_list;
    QLabel *m_faults;
    QPushButton *m_rename;
    QPushButton *m_delete;
};

} // namespace steward
