#pragma once

#include "app/gui/filecommands.h"
#include "core/templates/templatestore.h"

#include <functional>

class QAction;
class QMenu;

namespace steward {

/// Saving records as personal templates, and using those: from the menus and in agents' fields.
class TemplateCommands final : public QObject
{
public:
    TemplateCommands(Workspace &workspace, FileCommands &files, Dialogs &dialogs, QWidget *window);

    QMenu *newFileMenu() const { return m_newFileMenu; }
    QMenu *addMenu() const { return m_addMenu; }
    QAction *saveAction() const { return m_save; }
    QAction *manageAction() const { return m_manage; }

private:
    using Filter = std::function<bool(const RecordTemplate &)>;
    using Use = std::function<void(const StoredTemplate &)>;

    TemplateStore store() const;
    void onSessionChanged();
    void updateActions();
    void listIn(QMenu *menu, const Filter &isOffered, const Use &use);
    void addFieldButton(const Anchor &anchor, const Field &field, QWidgetList &buttons);
    void fillFieldMenu(QMenu *menu, const Anchor &anchor, const Field &field);

    void save(Term record);
    void startFile(const StoredTemplate &stored);
    void add(const StoredTemplate &stored);
    void fillField(const StoredTemplate &stored, const Anchor &anchor, const Field &field);

    Workspace &m_workspace;
    FileCommands &m_files;
    Dialogs &m_dialogs;
    QMenu *m_newFileMenu;
    QMenu *m_addMenu;
    QAction *m_save;
    QAction *m_manage;
};

} // namespace steward
