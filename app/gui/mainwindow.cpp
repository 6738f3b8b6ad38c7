#include "app/gui/mainwindow.h"

#include "app/gui/actions.h"
#include "app/gui/cataloguecommands.h"
#include "app/gui/formpage.h"
#include "app/gui/groupfixcommands.h"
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
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace steward {
namespace {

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
    , m_pages(new QStackedWidget)
    , m_startPage(
          new StartPage(m_workspace, m_files, m_server->openAction(), m_profiles->makeButton()))
    , m_formPage(new FormPage(m_workspace, m_records->renameAction()))
    , m_problems(new ProblemsPanel(m_workspace, m_repairs->fixAllAction()))
{
    setAcceptDrops(true);
    resize(QSize(1366, 860).boundedTo(screen()->availableSize() - QSize(8, 30)));
    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_formPage);
    setCentralWidget(m_pages);
    addDock(Tr::tr("Records"), "recordsDock", new RecordsPanel(m_workspace, *m_records),
            Qt::LeftDockWidgetArea);
    addDock(Tr::tr("Problems"), "problemsDock", m_problems, Qt::RightDockWidgetArea);
    resizeDocks(m_docks, {285, 285}, Qt::Horizontal);
    m_problems->setGroupFixes(new GroupFixCommands(m_workspace, dialogs, this));
    addRepairDocks();
    addTablePage();
    addFileMenu();
    addEditMenu();
    addOtherMenus();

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
    addAction(needingDocument(makeAction(this, "showSource", Tr::tr("Source"), Qt::CTRL | Qt::Key_U,
                                         [sourceDock, source, showSource] {
                                             if (sourceDock->isVisible()
                                                 && !source->visibleRegion().isEmpty())
                                                 sourceDock->hide();
                                             else
                                                 showSource();
                                         })));
    connect(&m_files, &FileCommands::brokenFileOpened, m_repairs, &RepairCommands::repairSource);
    connect(m_repairs, &RepairCommands::sourceNeedsAttention, source, [source, showSource] {
        showSource();
        source->goToFault();
    });

    QMenu *menu = m_repairs->menu();
    menu->addSeparator();
    menu->addActions(report->commands());
    menu->addAction(makeAction(this, "saveReport", Tr::tr("&Save the Problems as a Report…"), {},
                               [this] { saveOwnReport(m_workspace, m_dialogs); }));
    for (QAction *action : menu->actions())
        needingDocument(action);
}

void MainWindow::addTablePage()
{
    m_tablePage = new TablePage(m_workspace, m_dialogs, m_records->deleteAction());
    m_pages->addWidget(m_tablePage);
    auto *action = needingDocument(new QAction(Tr::tr("&Table"), this));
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
}

void MainWindow::addFileMenu()
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&File"));
    QMenu *newMenu = menu->addMenu(Tr::tr("&New"));
    connect(newMenu, &QMenu::aboutToShow, this, [this, newMenu] {
        newMenu->clear();
        for (const RecordClass *recordClass : m_workspace.profile()->classes()) {
            if (recordClass->startsFile)
                newMenu->addAction(withoutMnemonic(recordClass->label), this,
                                   [this, type = recordClass->iri] { m_files.startFile(type); });
        }
    });
    menu->addAction(makeAction(this, "open", Tr::tr("&Open…"), QKeySequence::Open,
                               [this] { m_files.chooseAndOpen(); }));
    QMenu *recentMenu = menu->addMenu(Tr::tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recentMenu] {
        recentMenu->clear();
        for (const QString &path : m_files.recentFiles())
            recentMenu->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this,
                                  [this, path] { m_files.open(path); });
        recentMenu->setEnabled(!recentMenu->isEmpty());
    });
    menu->addAction(m_server->openAction());
    menu->addAction(makeAction(this, "example", Tr::tr("Open the &Example"), {},
                               [this] { m_files.openExample(); }));
    menu->addAction(makeAction(this, "recover", Tr::tr("Recover &Unsaved Work…"), {},
                               [this] { m_recovery->offerOnRequest(); }));
    menu->addSeparator();
    menu->addAction(needingDocument(
        makeAction(this, "save", Tr::tr("&Save"), QKeySequence::Save, [this] { m_files.save(); })));
    menu->addAction(needingDocument(makeAction(this, "saveAs", Tr::tr("Save &As…"),
                                               Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                                               [this] { m_files.saveAs(); })));
    menu->addAction(needingDocument(m_server->publishAction()));
    menu->addSeparator();
    for (QAction *action : m_catalogue->fileActions())
        menu->addAction(needingDocument(action));
    menu->addSeparator();
    addSheetActions(menu);
    menu->addSeparator();
    menu->addAction(needingDocument(makeAction(this, "close", Tr::tr("&Close"),
                                               Qt::CTRL | Qt::Key_W, [this] { m_files.close(); })));
    menu->addAction(
        makeAction(this, "quit", Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); }));
}

void MainWindow::addSheetActions(QMenu *menu)
{
    SheetCommands *sheets = &m_files.sheets();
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

void MainWindow::addEditMenu()
{
    m_undo = makeAction(this, "undo", Tr::tr("&Undo"), QKeySequence::Undo,
                        [this] { m_workspace.session()->undo(); });
    m_redo =
        makeAction(this, "redo", Tr::tr("&Redo"), {}, [this] { m_workspace.session()->redo(); });
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    m_undo->setIconText(Tr::tr("Undo"));
    m_redo->setIconText(Tr::tr("Redo"));
    QMenu *menu = menuBar()->addMenu(Tr::tr("&Edit"));
    menu->addActions({m_undo, m_redo});
    menu->addSeparator();
    menu->addAction(needingDocument(
        makeAction(this, "findField", Tr::tr("&Find a Field"), QKeySequence::Find, [this] {
            if (m_tablePage->isVisible())
                m_tablePage->focusFilter();
            else
                m_formPage->focusSearch();
        })));
    menu->addAction(needingDocument(makeAction(this, "nextProblem", Tr::tr("&Next Problem"),
                                               Qt::Key_F8, [this] { m_problems->goToNext(); })));
    menu->addSeparator();
    for (QAction *action : m_catalogue->editActions())
        menu->addAction(needingDocument(action));
}

void MainWindow::addOtherMenus()
{
    QMenu *record = menuBar()->addMenu(Tr::tr("&Record"));
    record->addMenu(m_records->addMenu());
    record->addActions(
        {m_records->duplicateAction(), m_records->renameAction(), m_records->deleteAction()});

    menuBar()->addMenu(m_repairs->menu());
    menuBar()->addMenu(m_profiles->menu());

    QMenu *view = menuBar()->addMenu(Tr::tr("&View"));
    view->addAction(findChild<QAction *>("showTable"));
    view->addSeparator();
    for (const QDockWidget *dock : std::as_const(m_docks))
        view->addAction(needingDocument(dock->toggleViewAction()));

    menuBar()
        ->addMenu(Tr::tr("&Help"))
        ->addAction(makeAction(this, "about", Tr::tr("&About DCAT Steward"), {}, [this] {
            m_dialogs.tell(
                QStringLiteral("DCAT Steward " STEWARD_VERSION),
                Tr::tr("An editor for dataset metadata. Free software under the MIT licence."));
        }));

    QToolBar *tools = addToolBar(Tr::tr("Toolbar"));
    tools->setObjectName("toolBar");
    tools->setMovable(false);
    tools->addActions({findChild<QAction *>("open"), findChild<QAction *>("save")});
    tools->addSeparator();
    tools->addActions({m_undo, m_redo});
    tools->addSeparator();
    tools->addAction(findChild<QAction *>("showTable"));
    tools->addActions({findChild<QAction *>("showSource"), findChild<QAction *>("openReport")});
    tools->addSeparator();
    tools->addWidget(m_profiles->makeButton());
}

QAction *MainWindow::needingDocument(QAction *action)
{
    return m_documentActions.emplaceBack(action);
}

void MainWindow::onSessionChanged()
{
    const EditSession *session = m_workspace.session();
    const bool isOpen = session != nullptr;
    m_pages->setCurrentWidget(isOpen ? static_cast<QWidget *>(m_formPage) : m_startPage);
    findChild<QToolBar *>("toolBar")->setVisible(isOpen);
    for (QDockWidget *dock : std::as_const(m_docks))
        dock->setVisible(isOpen && m_docks.indexOf(dock) < docksShownAtFirst);
    for (QAction *action : std::as_const(m_documentActions))
        action->setEnabled(isOpen);
    if (session)
        connect(session, &EditSession::stateChanged, this, &MainWindow::updateState);
    updateState();
}

void MainWindow::updateState()
{
    const EditSession *session = m_workspace.session();
    m_undo->setEnabled(session && (session->history().canUndo() || session->isTyping()));
    m_redo->setEnabled(session && session->history().canRedo());
    m_undo->setText(Tr::tr("&Undo %1")
                        .arg(withoutMnemonic(session ? session->history().undoText() : QString()))
                        .trimmed());
    m_redo->setText(Tr::tr("&Redo %1")
                        .arg(withoutMnemonic(session ? session->history().redoText() : QString()))
                        .trimmed());
    for (QAction *action : {m_undo, m_redo}) {
        action->setToolTip({}); // Qt then makes one of the text, which names a field.
        action->setToolTip(plainToolTip(action->toolTip()));
    }
    setWindowTitle(session ? m_files.displayName().replace("[*]", "[*][*]") + "[*]" : QString());
    setWindowModified(session && session->isModified());
}

void MainWindow::closeEvent(QCloseEvent *event)
{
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
