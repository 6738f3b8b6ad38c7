#include "app/gui/templates/templatecommands.h"

#include "app/gui/actions.h"
#include "app/gui/templates/templatesdialog.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/valueedits.h"
#include "forms/widgets/parts.h"

#include <QMenu>
#include <QToolButton>

namespace steward {

TemplateCommands::TemplateCommands(Workspace &workspace, FileCommands &files, Dialogs &dialogs,
                                   QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_files(files)
    , m_dialogs(dialogs)
    , m_newFileMenu(new QMenu(Tr::tr("New from a &Template"), window))
    , m_addMenu(new QMenu(Tr::tr("Add from a &Template"), window))
    , m_save(makeAction(this, "saveTemplate", Tr::tr("&Save as a Template…"), {},
                        [this] { save(m_workspace.selection().value(0)); }))
    , m_manage(
          makeAction(this, "manageTemplates", Tr::tr("&Manage Templates…"), {}, [this, window] {
              (new TemplatesDialog(store(), m_workspace.profile(), m_dialogs, window))->open();
          }))
{
    m_newFileMenu->setObjectName("newFromTemplateMenu");
    m_addMenu->setObjectName("addFromTemplateMenu");
    const auto isKnown = [this](const RecordTemplate &content) {
        return content.classIn(*m_workspace.profile()) != nullptr;
    };
    connect(m_newFileMenu, &QMenu::aboutToShow, this, [this, isKnown] {
        listIn(m_newFileMenu, isKnown, [this](const StoredTemplate &each) { startFile(each); });
    });
    connect(m_addMenu, &QMenu::aboutToShow, this, [this, isKnown] {
        listIn(m_addMenu, isKnown, [this](const StoredTemplate &each) { add(each); });
    });
    connect(&workspace, &Workspace::sessionChanged, this, &TemplateCommands::onSessionChanged);
    connect(&workspace, &Workspace::currentChanged, this, &TemplateCommands::updateActions);
    updateActions();
}

TemplateStore TemplateCommands::store() const
{
    return TemplateStore(m_workspace.settings().templateFolder());
}

void TemplateCommands::onSessionChanged()
{
    if (const EditSession *session = m_workspace.session()) {
        connect(session, &EditSession::findingsChanged, this, &TemplateCommands::updateActions);
        connect(session, &EditSession::fieldButtonsRequested, this,
                &TemplateCommands::addFieldButton);
    }
    updateActions();
}

void TemplateCommands::updateActions()
{
    const bool isEditable = m_workspace.isEditable();
    m_addMenu->menuAction()->setEnabled(isEditable);
    m_save->setEnabled(isEditable && m_workspace.current());
}

void TemplateCommands::listIn(QMenu *menu, const Filter &isOffered, const Use &use)
{
    menu->clear();
    const TemplateStore::Contents contents = store().read();
    for (const StoredTemplate &stored : contents.templates) {
        if (!isOffered(stored.content))
            continue;
        const QString kind = stored.content.classIn(*m_workspace.profile())->label;
        // What follows a tab is set in a column of its own.
        menu->addAction(withoutMnemonic(shortened(stored.name)) + u'\t' + withoutMnemonic(kind),
                        this, [stored, use] { use(stored); });
    }
    if (menu->isEmpty())
        menu->addAction(Tr::tr("No template fits here yet"))->setEnabled(false);
    if (!contents.faults.isEmpty())
        menu->addAction(Tr::tr("Some templates cannot be read…"), m_manage, &QAction::trigger);
}

void TemplateCommands::addFieldButton(const Anchor &anchor, const Field &field,
                                      QWidgetList &buttons)
{
    if (std::ranges::none_of(field.targets, isSharedClass))
        return;
    QToolButton *button = linkButton(Tr::tr("Templates…"), "fieldTemplates");
    button->setAccessibleName(Tr::tr("Templates for %1").arg(field.label));
    auto *menu = new QMenu(button);
    connect(button, &QToolButton::clicked, this, [this, button, menu, &anchor, &field] {
        fillFieldMenu(menu, anchor, field);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    buttons.append(button);
}

void TemplateCommands::fillFieldMenu(QMenu *menu, const Anchor &anchor, const Field &field)
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    listIn(
        menu,
        [&](const RecordTemplate &content) { return content.suits(field, *m_workspace.profile()); },
        [this, &anchor, &field](const StoredTemplate &each) { fillField(each, anchor, field); });
    menu->addSeparator();
    constexpr qsizetype mostOffered = 20;
    for (const Triple &value : field.triplesOn(session.graph(), anchor.node).mid(0, mostOffered)) {
        if (session.graph().outgoing(value.object).empty())
            continue;
        const QString name = withoutMnemonic(shortened(session.records().nameOf(value.object)));
        menu->addAction(Tr::tr("Save '%1' as a Template…").arg(name), this,
                        [this, agent = value.object] { save(agent); });
    }
}

void TemplateCommands::save(Term record)
{
    if (!record)
        return;
    m_workspace.session()->commitTyping();
    const Records records = m_workspace.session()->records();
    const RecordTemplate content = templateOf(records, record);
    const QString prompt =
        isSharedClass(records.classOf(record))
            ? Tr::tr("Name the template. You can then choose it in any file.")
            : Tr::tr("Name the template. It holds this record with its parts and its people, but "
                     "without its address, identifiers and checksums.");
    const std::optional<QString> name =
        m_dialogs.askText(Tr::tr("Save as a Template"), prompt, shortened(records.titleOf(record)));
    if (!name)
        return;
    if (store().read().named(*name)
        && !m_dialogs.ask({Tr::tr("Replace the template '%1'?").arg(shortened(*name)),
                           Tr::tr("You have a template of this name already."),
                           {Tr::tr("&Replace")}}))
        return;
    if (const Result<> saved = store().save(*name, content); !saved)
        m_dialogs.showError(Tr::tr("The template was not saved."), saved.error().text);
    else
        emit m_workspace.statusMessage(Tr::tr("Saved the template '%1'.").arg(shortened(*name)));
}

void TemplateCommands::startFile(const StoredTemplate &stored)
{
    if (!m_files.mayDropDocument())
        return;
    ParsedRdf content;
    const NewRecord first =
        recordFromTemplate(Records(content.graph, *m_workspace.profile()), stored.content);
    content.graph.apply(first.edit);
    m_workspace.open(std::move(content), {}, first.node);
}

void TemplateCommands::add(const StoredTemplate &stored)
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    const Records records = session.records();
    const NewRecord made = recordFromTemplate(records, stored.content, m_workspace.current());
    const QString name = shortened(stored.name);
    if (made.edit.isEmpty()) {
        m_workspace.show(records.ownerOf(made.node));
        emit m_workspace.statusMessage(Tr::tr("'%1' is in this file already.").arg(name));
        return;
    }
    m_workspace.submitNew(made, Tr::tr("Add %1").arg(name), m_workspace.current());
}

void TemplateCommands::fillField(const StoredTemplate &stored, const Anchor &anchor,
                                 const Field &field)
{
    EditSession &session = *m_workspace.session();
    const Records records = session.records();
    const NewRecord made = valueFromTemplate(records, stored.content);
    Edit edit = addValue(records, field, anchor.node, made.node);
    edit.append(made.edit);
    session.submit(anchor.completed(records, edit),
                   {Tr::tr("Edit %1").arg(field.label), anchor.record(), anchor.record()});
}

} // namespace steward
