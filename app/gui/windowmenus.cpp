#include "app/gui/windowmenus.h"

#include "app/gui/actions.h"
#include "app/gui/cataloguecommands.h"
#include "app/gui/desktop/clipboardactions.h"
#include "app/gui/desktop/helpmenu.h"
#include "app/gui/filecommands.h"
#include "app/gui/languagemenu.h"
#include "app/gui/profilecommands.h"
#include "app/gui/recordcommands.h"
#include "app/gui/repaircommands.h"
#include "app/gui/server/servercommands.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "forms/widgets/parts.h"

#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace steward {
namespace {

/// What Ctrl+N starts: a dataset, or else the first thing that the profile offers.
const RecordClass *usualNewClass(const Profile &profile)
{
    const RecordClass *usual = nullptr;
    for (const RecordClass *recordClass : profile.classes()) {
        if (recordClass->startsFile && (!usual || localName(recordClass->iri) == u"Dataset"))
            usual = recordClass;
    }
    return usual;
}

} // namespace

WindowMenus::WindowMenus(QMainWindow &window, Workspace &workspace, Dialogs &dialogs,
                         const Commands &commands)
    : QObject(&window)
    , m_window(window)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_commands(commands)
{
    addFileMenu();
    addEditMenu();
    addOtherMenus();
    addToolBar();
    connect(&workspace, &Workspace::sessionChanged, this, &WindowMenus::onSessionChanged);
    onSessionChanged();
}

void WindowMenus::add(Place place, const QList<QAction *> &actions)
{
    QAction *end = m_groupEnds.value(place);
    qobject_cast<QWidget *>(end->parent())->insertActions(end, actions);
}

QAction *WindowMenus::needingDocument(QAction *action)
{
    action->setEnabled(m_workspace.session() != nullptr);
    return m_documentActions.emplaceBack(action);
}

/// A menu shows no separator at its end or beside another, so a group may stay empty.
void WindowMenus::endGroup(QMenu *menu, Place place)
{
    m_groupEnds.insert(place, menu->addSeparator());
}

void WindowMenus::addFileMenu()
{
    FileCommands *files = &m_commands.files;
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&File"));
    addOpeningActions(menu);
    endGroup(menu, Place::Opening);
    menu->addAction(needingDocument(
        withGlyph(Glyph::Save, makeAction(this, "save", Tr::tr("&Save"), QKeySequence::Save,
                                          [files] { files->save(); }))));
    menu->addAction(needingDocument(makeAction(this, "saveAs", Tr::tr("Save &As…"),
                                               Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                                               [files] { files->saveAs(); })));
    menu->addSeparator();
    menu->addAction(needingDocument(withGlyph(Glyph::Publish, m_commands.server.publishAction())));
    addSheetActions(menu->addMenu(Tr::tr("Co&llection Sheet")));
    for (QAction *action : m_commands.catalogue.fileActions())
        menu->addAction(needingDocument(action));
    menu->addSeparator();
    menu->addAction(needingDocument(makeAction(this, "close", Tr::tr("&Close"),
                                               Qt::CTRL | Qt::Key_W, [files] { files->close(); })));
    QAction *quit = makeAction(this, "quit", Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q,
                               [this] { m_window.close(); });
    quit->setMenuRole(QAction::QuitRole);
    menu->addAction(quit);
}

void WindowMenus::addOpeningActions(QMenu *menu)
{
    FileCommands *files = &m_commands.files;
    addNewMenu(menu);
    endGroup(menu, Place::Starting);
    menu->addAction(
        withGlyph(Glyph::Open, makeAction(this, "open", Tr::tr("&Open…"), QKeySequence::Open,
                                          [files] { files->chooseAndOpen(); })));
    QMenu *recentMenu = menu->addMenu(Tr::tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, files, recentMenu] {
        recentMenu->clear();
        for (const QString &path : files->recentFiles())
            recentMenu->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this,
                                  [files, path] { files->open(path); });
        recentMenu->setEnabled(!recentMenu->isEmpty());
    });
    menu->addAction(m_commands.server.openAction());
    menu->addAction(makeAction(this, "example", Tr::tr("Open the &Example"), {},
                               [files] { files->openExample(); }));
}

void WindowMenus::addNewMenu(QMenu *menu)
{
    FileCommands *files = &m_commands.files;
    m_new = withGlyph(Glyph::New, makeAction(this, "newFile", {}, QKeySequence::New, [this, files] {
                          files->startFile(usualNewClass(*m_workspace.profile())->iri);
                      }));
    menu->addAction(m_new);
    connect(&m_workspace, &Workspace::rulesChanged, this, &WindowMenus::updateNewAction);
    updateNewAction();

    QMenu *others = menu->addMenu(Tr::tr("New, of Another &Kind"));
    connect(others, &QMenu::aboutToShow, this, [this, files, others] {
        others->clear();
        for (const RecordClass *recordClass : m_workspace.profile()->classes()) {
            if (recordClass->startsFile)
                others->addAction(withoutMnemonic(recordClass->label), this,
                                  [files, type = recordClass->iri] { files->startFile(type); });
        }
    });
}

void WindowMenus::updateNewAction()
{
    const RecordClass *usual = usualNewClass(*m_workspace.profile());
    m_new->setVisible(usual != nullptr);
    if (usual)
        m_new->setText(Tr::tr("&New %1").arg(withoutMnemonic(usual->label)));
    m_new->setToolTip(plainToolTip(m_new->iconText()));
}

void WindowMenus::addSheetActions(QMenu *menu)
{
    SheetCommands *sheets = &m_commands.files.sheets();
    menu->addAction(
        needingDocument(makeAction(this, "exportSheet", Tr::tr("E&xport a Collection Sheet…"), {},
                                   [sheets] { sheets->exportRecords(); })));
    menu->addAction(makeAction(this, "exportEmptySheet", Tr::tr("Export an E&mpty Sheet…"), {},
                               [sheets] { sheets->exportTemplate(); }));
    menu->addAction(needingDocument(makeAction(this, "importSheet", Tr::tr("&Import a Sheet…"), {},
                                               [sheets] { sheets->chooseAndImport(); })));
    QAction *remarks = makeAction(this, "sheetRemarks", Tr::tr("Remar&ks on the Sheet…"), {},
                                  [sheets] { sheets->showRemarks(); });
    menu->addAction(remarks);
    connect(menu, &QMenu::aboutToShow, remarks,
            [sheets, remarks] { remarks->setEnabled(sheets->hasRemarks()); });
}

void WindowMenus::addEditMenu()
{
    m_undo = makeAction(this, "undo", Tr::tr("&Undo"), QKeySequence::Undo,
                        [this] { m_workspace.session()->undo(); });
    m_redo =
        makeAction(this, "redo", Tr::tr("&Redo"), {}, [this] { m_workspace.session()->redo(); });
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    m_undo->setIconText(Tr::tr("Undo"));
    m_redo->setIconText(Tr::tr("Redo"));
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&Edit"));
    menu->addActions({withGlyph(Glyph::Undo, m_undo), withGlyph(Glyph::Redo, m_redo)});
    menu->addSeparator();
    new ClipboardActions(menu);
    menu->addSeparator();
    endGroup(menu, Place::Finding);
    for (QAction *action : m_commands.catalogue.editActions())
        menu->addAction(needingDocument(action));
}

void WindowMenus::addOtherMenus()
{
    QMenuBar *bar = m_window.menuBar();
    const RecordCommands &records = m_commands.records;
    QMenu *record = bar->addMenu(Tr::tr("&Record"));
    record->addMenu(records.addMenu());
    record->addActions({withGlyph(Glyph::Copy, records.duplicateAction()), records.renameAction(),
                        withGlyph(Glyph::Delete, records.deleteAction())});
    record->addSeparator();
    endGroup(record, Place::Record);

    QMenu *repairs = m_commands.repairs.menu();
    bar->addMenu(repairs);
    for (QAction *action : repairs->actions())
        needingDocument(action);
    repairs->addSeparator();
    endGroup(repairs, Place::Repairs);
    bar->addMenu(m_commands.profiles.menu());

    QMenu *view = bar->addMenu(Tr::tr("&View"));
    for (const Place place : {Place::Pages, Place::Panels, Place::Panes, Place::Preferences})
        endGroup(view, place);
    add(Place::Preferences,
        {makeLanguageMenu(m_workspace.settings(), m_dialogs, view)->menuAction()});

    bar->addMenu(makeHelpMenu(m_window, m_dialogs));
}

void WindowMenus::addToolBar()
{
    QToolBar *tools = m_window.addToolBar(Tr::tr("Toolbar"));
    tools->setObjectName("toolBar");
    tools->setMovable(false);
    tools->setIconSize({16, 16});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (QAction *wellKnown : {m_new, m_undo, m_redo})
        wellKnown->setPriority(QAction::LowPriority); // Its icon alone.
    add(Place::Panels, {needingDocument(tools->toggleViewAction())});
    tools->addActions({m_new, findChild<QAction *>("open"), findChild<QAction *>("save")});
    tools->addSeparator();
    tools->addActions({m_undo, m_redo});
    tools->addSeparator();
    m_groupEnds.insert(Place::Toolbar, tools->addSeparator());
    tools->addWidget(m_commands.profiles.makeButton());
}

void WindowMenus::onSessionChanged()
{
    const EditSession *session = m_workspace.session();
    for (QAction *action : std::as_const(m_documentActions))
        action->setEnabled(session != nullptr);
    if (session)
        connect(session, &EditSession::stateChanged, this, &WindowMenus::updateUndoActions);
    updateUndoActions();
}

void WindowMenus::updateUndoActions()
{
    const EditSession *session = m_workspace.session();
    m_undo->setEnabled(session && (session->history().canUndo() || session->isTyping()));
    m_redo->setEnabled(session && session->history().canRedo());
    const QString undone = withoutMnemonic(session ? session->history().undoText() : QString());
    const QString redone = withoutMnemonic(session ? session->history().redoText() : QString());
    m_undo->setText(undone.isEmpty() ? Tr::tr("&Undo") : Tr::tr("&Undo %1").arg(undone));
    m_redo->setText(redone.isEmpty() ? Tr::tr("&Redo") : Tr::tr("&Redo %1").arg(redone));
    for (QAction *action : {m_undo, m_redo}) {
        action->setToolTip({}); // Qt then makes one of the text, which names a field.
        action->setToolTip(plainToolTip(action->toolTip()));
    }
}

} // namespace steward
