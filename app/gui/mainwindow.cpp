#include "app/gui/mainwindow.h"

#include "app/gui/actions.h"
#include "app/gui/cataloguecommands.h"
#include "app/gui/datafile/datafilecommand.h"
#include "app/gui/desktop/appearance.h"
#include "app/gui/desktop/keyboardroutes.h"
#include "app/gui/desktop/windowlayout.h"
#include "app/gui/formpage.h"
#include "app/gui/groupfixcommands.h"
#include "app/gui/ownreport.h"
#include "app/gui/preview/previewdialog.h"
#include "app/gui/problemspanel.h"
#include "app/gui/profilecommands.h"
#include "app/gui/recordcommands.h"
#include "app/gui/recordspanel.h"
#include "app/gui/recovery.h"
#include "app/gui/repaircommands.h"
#include "app/gui/reportpanel.h"
#include "app/gui/server/servercommands.h"
#include "app/gui/sourcepanel.h"
#include "app/gui/startpage.h"
#include "app/gui/tablepage.h"
#include "app/gui/templates/templatecommands.h"
#include "app/gui/windowmenus.h"
#include "core/base/tr.h"

#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMenu>
#include <QMimeData>
#include <QStackedWidget>
#include <QStatusBar>

namespace steward {
namespace {

using Place = WindowMenus::Place;

constexpr qsizetype docksShownAtFirst = 2;

QString droppedFile(const QMimeData &dropped)
{
    return dropped.urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Dialogs &dialogs, Settings &settings)
    : m_dialogs(dialogs)
    , m_workspace(settings)
    , m_files(m_workspace, dialogs, settings)
    , m_recovery(std::make_unique<Recovery>(m_workspace, m_files, dialogs))
    , m_records(new RecordCommands(m_workspace, dialogs, this))
    , m_profiles(new ProfileCommands(m_workspace, dialogs, settings, this))
    , m_repairs(new RepairCommands(m_workspace, dialogs, this))
    , m_catalogue(new CatalogueCommands(m_workspace, dialogs, this))
    , m_server(new ServerCommands(m_workspace, m_files, dialogs, this))
    , m_menus(
          new WindowMenus(*this, m_workspace, dialogs,
                          {m_files, *m_records, *m_profiles, *m_repairs, *m_catalogue, *m_server}))
    , m_pages(new QStackedWidget)
    , m_startPage(
          new StartPage(m_workspace, m_files, m_server->openAction(), m_profiles->makeButton()))
    , m_formPage(new FormPage(m_workspace, m_records->renameAction()))
    , m_problems(new ProblemsPanel(m_workspace, m_repairs->fixAllAction()))
{
    setAcceptDrops(true);
    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_formPage);
    setCentralWidget(m_pages);
    addDock(Tr::tr("Records"), "recordsDock", new RecordsPanel(m_workspace, *m_records),
            Qt::LeftDockWidgetArea);
    addDock(Tr::tr("Problems"), "problemsDock", m_problems, Qt::RightDockWidgetArea);
    resizeDocks(m_docks, {285, 285}, Qt::Horizontal);
    m_problems->setGroupFixes(new GroupFixCommands(m_workspace, dialogs, this));
    addTablePage();
    addRepairDocks();
    addTemplatesDataFilesAndPreview();
    addOwnActions();
    addLayoutKeysAndAppearance();

    connect(&m_workspace, &Workspace::sessionChanged, this, &MainWindow::onSessionChanged);
    connect(&m_workspace, &Workspace::statusMessage, statusBar(),
            [this](const QString &text) { statusBar()->showMessage(text, 8000); });
    onSessionChanged();
}

MainWindow::~MainWindow()
{
    // Nobody was asked about work that is still open now, so its journal stays.
    m_recovery.reset();
    // The panels outlive the workspace, being children, so they must let go of it first.
    m_workspace.close();
}

void MainWindow::start(const QString &path, const RuleChoice &rules)
{
    if (const QString damaged = m_workspace.settings().damagedFile(); !damaged.isEmpty()) {
        statusBar()->showMessage(
            Tr::tr("Your settings were damaged, and start anew. The old ones are in \"%1\".")
                .arg(QDir::toNativeSeparators(damaged)));
    }
    if (m_recovery->offer(path)) {
        if (!path.isEmpty() && !isSameFile(path, m_workspace.session()->document().path()))
            emit m_workspace.noticeRaised(
                Tr::tr("This is your recovered work. Open \"%1\" when you are done with it.")
                    .arg(QDir::toNativeSeparators(path)));
        return;
    }
    if (!path.isEmpty() && m_files.open(path, rules))
        return;
    const RuleChoice wanted = rules.isEmpty() ? m_workspace.settings().rulesForNewFiles() : rules;
    if (const Result<> chosen = m_workspace.chooseRules(wanted); !chosen)
        m_dialogs.showError(Tr::tr("The rules that you chose cannot be used."),
                            chosen.error().text);
}

QDockWidget *MainWindow::addDock(const QString &title, const char *objectName, QWidget *panel,
                                 Qt::DockWidgetArea area)
{
    auto *dock = new QDockWidget(title, this);
    dock->setObjectName(QLatin1String(objectName));
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    m_menus->add(Place::Panels, {m_menus->needingDocument(dock->toggleViewAction())});
    return m_docks.emplaceBack(dock);
}

/// These share the right side with the problems, and stay away until they are wanted.
void MainWindow::addRepairDocks()
{
    QDockWidget *problemsDock = m_docks.last();
    const auto addTab = [&](const QString &title, const char *objectName, QWidget *panel) {
        QDockWidget *dock = addDock(title, objectName, panel, Qt::RightDockWidgetArea);
        tabifyDockWidget(problemsDock, dock);
        return dock;
    };
    setTabPosition(Qt::RightDockWidgetArea, QTabWidget::North);
    auto *report = new ReportPanel(m_workspace, m_dialogs);
    QDockWidget *reportDock = addTab(Tr::tr("Catalogue's Report"), "reportDock", report);
    connect(report, &ReportPanel::reportLoaded, reportDock, &QWidget::show);
    connect(report, &ReportPanel::reportLoaded, reportDock, &QWidget::raise);

    auto *source = new SourcePanel(m_workspace);
    QDockWidget *sourceDock = addTab(Tr::tr("Source"), "sourceDock", source);
    const auto showSource = [this, sourceDock] {
        sourceDock->show();
        sourceDock->raise();
        resizeDocks({m_docks.first(), sourceDock}, {width() / 6, width() * 3 / 8}, Qt::Horizontal);
    };
    QAction *toggleSource =
        makeAction(this, "showSource", Tr::tr("&Source"), Qt::CTRL | Qt::Key_U,
                   [sourceDock, source, showSource] {
                       if (sourceDock->isVisible() && !source->visibleRegion().isEmpty())
                           sourceDock->hide();
                       else
                           showSource();
                   });
    sourceDock->toggleViewAction()->setVisible(false); // This one also brings it to the front.
    m_menus->add(Place::Panels, {m_menus->needingDocument(withGlyph(Glyph::Source, toggleSource))});
    m_menus->add(Place::Toolbar,
                 {toggleSource, withGlyph(Glyph::Report, findChild<QAction *>("openReport"))});
    connect(&m_files, &FileCommands::brokenFileOpened, m_repairs, &RepairCommands::repairSource);
    connect(m_repairs, &RepairCommands::sourceNeedsAttention, source, [source, showSource] {
        showSource();
        source->goToFault();
    });

    QAction *saveReport = makeAction(this, "saveReport", Tr::tr("&Save the Problems as a Report…"),
                                     {}, [this] { saveOwnReport(m_workspace, m_dialogs); });
    for (QAction *action : report->commands() + QList{saveReport})
        m_menus->add(Place::Repairs, {m_menus->needingDocument(action)});
}

void MainWindow::addTablePage()
{
    m_tablePage = new TablePage(m_workspace, m_dialogs, m_records->deleteAction());
    m_pages->addWidget(m_tablePage);
    auto *action =
        m_menus->needingDocument(new QAction(iconOf(Glyph::Table), Tr::tr("&Table"), this));
    action->setObjectName("showTable");
    action->setShortcut(Qt::CTRL | Qt::Key_T);
    action->setCheckable(true);
    connect(action, &QAction::toggled, m_tablePage, [this](bool isShown) {
        m_pages->setCurrentWidget(isShown ? static_cast<QWidget *>(m_tablePage) : m_formPage);
        if (isShown)
            m_tablePage->enter();
        else
            m_tablePage->leave();
    });
    connect(m_tablePage, &TablePage::formWanted, action, [action] { action->setChecked(false); });
    m_menus->add(Place::Pages, {action});
    m_menus->add(Place::Toolbar, {action});
}

void MainWindow::addTemplatesDataFilesAndPreview()
{
    const auto *templates = new TemplateCommands(m_workspace, m_files, m_dialogs, this);
    const auto *dataFiles = new DataFileCommand(m_workspace, m_dialogs, this);
    m_menus->add(Place::Starting, {templates->newFileMenu()->menuAction()});
    m_menus->add(Place::Record, {dataFiles->action(), templates->addMenu()->menuAction(),
                                 templates->saveAction(), templates->manageAction()});
    QAction *preview = makePreviewAction(m_workspace, this);
    m_menus->add(Place::Pages, {preview});
    m_menus->add(Place::Toolbar, {preview});
}

void MainWindow::addOwnActions()
{
    m_menus->add(Place::Opening, {makeAction(this, "recover", Tr::tr("Recover &Unsaved Work…"), {},
                                             [this] { m_recovery->offerOnRequest(); })});
    QAction *findField =
        makeAction(this, "findField", Tr::tr("&Find a Field"), QKeySequence::Find, [this] {
            if (m_tablePage->isVisible())
                m_tablePage->focusFilter();
            else
                m_formPage->focusSearch();
        });
    m_menus->add(Place::Panels, {m_formPage->qualityAction()});
    QAction *nextProblem = makeAction(this, "nextProblem", Tr::tr("&Next Problem"), Qt::Key_F8,
                                      [this] { m_problems->goToNext(); });
    m_menus->add(Place::Finding, {m_menus->needingDocument(withGlyph(Glyph::Search, findField)),
                                  m_menus->needingDocument(nextProblem)});
}

/// Comes last, since the panels as they now stand are the layout to go back to.
void MainWindow::addLayoutKeysAndAppearance()
{
    for (QDockWidget *dock : m_docks.mid(docksShownAtFirst))
        dock->hide();
    m_layout = new WindowLayout(*this, m_workspace.settings());
    m_keyboard = new KeyboardRoutes(*this);
    m_menus->add(Place::Panes, m_keyboard->actions());
    m_menus->add(Place::Panes, {makeAction(this, "resetLayout", Tr::tr("&Reset Layout"), {},
                                           [this] { m_layout->reset(); })});
    m_menus->add(Place::Preferences,
                 {(new Appearance(m_workspace.settings(), this))->menu()->menuAction()});
}

void MainWindow::onSessionChanged()
{
    const EditSession *session = m_workspace.session();
    const bool isOpen = session != nullptr;
    m_pages->setCurrentWidget(isOpen ? static_cast<QWidget *>(m_formPage) : m_startPage);
    m_layout->setPanelsShown(isOpen);
    if (session)
        connect(session, &EditSession::stateChanged, this, &MainWindow::updateTitle);
    updateTitle();
}

void MainWindow::updateTitle()
{
    const EditSession *session = m_workspace.session();
    setWindowTitle(session ? m_files.displayName().replace("[*]", "[*][*]") + "[*]" : QString());
    setWindowModified(session && session->isModified());
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return (m_keyboard && m_keyboard->step(next)) || QMainWindow::focusNextPrevChild(next);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    m_layout->remember();
    event->setAccepted(m_files.close());
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    event->acceptProposedAction();
    // Later, so that the file manager is not kept waiting while a question is open.
    QMetaObject::invokeMethod(
        this, [this, path = droppedFile(*event->mimeData())] { m_files.open(path); },
        Qt::QueuedConnection);
}

} // namespace steward
