#include "app/gui/profilecommands.h"

#include "app/gui/listsdialog.h"
#include "app/gui/servicesdialog.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>

namespace steward {

ProfileCommands::ProfileCommands(Workspace &workspace, Dialogs &dialogs, Settings &settings,
                                 QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_settings(settings)
    , m_menu(new QMenu(Tr::tr("&Profile"), window))
{
    // Queued, since the menu's own actions change the rules.
    connect(&workspace, &Workspace::rulesChanged, this, &ProfileCommands::fillMenu,
            Qt::QueuedConnection);
    fillMenu();
}

QWidget *ProfileCommands::makeButton()
{
    auto *button = new QPushButton;
    button->setObjectName("profileButton");
    button->setToolTip(Tr::tr(
        "The rules that the forms and the check follow. Changing them never changes your data."));
    button->setMenu(m_menu);
    const auto showRules = [this, button] {
        button->setText(
            Tr::tr("Profile: %1").arg(withoutMnemonic(shortened(m_workspace.profile()->label()))));
    };
    connect(&m_workspace, &Workspace::rulesChanged, button, showRules);
    showRules();
    return button;
}

void ProfileCommands::choose(const RuleChoice &choice)
{
    if (const Result<> chosen = m_workspace.chooseRules(choice); !chosen) {
        m_dialogs.showError(Tr::tr("These rules cannot be used, so %1 stays in use.")
                                .arg(m_workspace.profile()->label()),
                            chosen.error().text);
        return;
    }
    const EditSession *session = m_workspace.session();
    if (session && !session->document().path().isEmpty())
        m_settings.setRulesFor(session->document().path(), choice);
    else
        m_settings.setRulesForNewFiles(choice);
}

void ProfileCommands::fillMenu()
{
    m_menu->clear();
    qDeleteAll(m_menu->findChildren<QActionGroup *>());
    const RuleChoice current = m_workspace.rules();
    const auto add = [this](const QString &objectName, const QString &text, const auto &handler) {
        QAction *action = m_menu->addAction(text, this, handler);
        action->setObjectName(objectName);
        return action;
    };
    auto *profiles = new QActionGroup(m_menu);
    for (const ProfileLibrary::Entry &entry : m_workspace.library().entries()) {
        // Shapes that stood alone were never meant as an extension.
        const RuleChoice choice{entry.id,
                                current.profileId.isEmpty() ? QStringList() : current.shapesFiles};
        QAction *action =
            profiles->addAction(add(entry.id, entry.label, [this, choice] { choose(choice); }));
        action->setCheckable(true);
        action->setChecked(entry.id == current.profileId);
    }
    m_menu->addSeparator();
    add("addExtension", Tr::tr("Add an &Extension…"), [this] { addShapes(false); });
    add("useShapes", Tr::tr("Use Only a &Shapes File…"), [this] { addShapes(true); });
    for (const QString &path : current.shapesFiles) {
        RuleChoice without = current;
        without.shapesFiles.removeAll(path);
        add("removeShapes", Tr::tr("Remove %1").arg(withoutMnemonic(QFileInfo(path).fileName())),
            [this, without] { choose(without); });
    }
    if (!current.shapesFiles.isEmpty())
        add("reloadShapes", Tr::tr("&Reload the Shapes Files"),
            [this, current] { choose(current); });
    m_menu->addSeparator();
    add("lists", Tr::tr("&Lists…"),
        [this] { (new ListsDialog(m_workspace, m_dialogs, m_menu->parentWidget()))->open(); });
    add("services", Tr::tr("Look-&up Services…"),
        [this] { editServiceAddresses(m_settings, m_menu->parentWidget()); });
}

void ProfileCommands::addShapes(bool alone)
{
    const QString path =
        m_dialogs.fileToOpen(alone ? Tr::tr("Use Only a Shapes File") : Tr::tr("Add an Extension"),
                             {}, Tr::tr("SHACL shapes (*.ttl *.nt *.rdf *.shacl);;All files (*)"));
    if (path.isEmpty())
        return;
    RuleChoice choice = alone ? RuleChoice() : m_workspace.rules();
    choice.shapesFiles.append(QFileInfo(path).absoluteFilePath());
    choice.shapesFiles.removeDuplicates();
    choose(choice);
}

} // namespace steward
