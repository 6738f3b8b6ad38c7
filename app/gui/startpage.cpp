#include "app/gui/startpage.h"

#include "app/gui/filecommands.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "forms/widgets/card.h"
#include "forms/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace steward {
namespace {

QLabel *startHeading(const QString &text)
{
    QLabel *label = plainLabel(text);
    scaleFont(label, 1.2, true);
    label->setContentsMargins(0, 14, 0, 0);
    return label;
}

QPushButton *tile(const QString &title, const QString &explanation, const QString &objectName)
{
    auto *button = new Tile(title, explanation);
    button->setObjectName(objectName);
    return button;
}

} // namespace

StartPage::StartPage(Workspace &workspace, FileCommands &files, QAction *openFromServer,
                     QWidget *profileButton)
    : m_workspace(workspace)
    , m_files(files)
    , m_newChoices(new QGridLayout)
    , m_recentHeading(startHeading(Tr::tr("Recent files")))
    , m_recentFiles(new QVBoxLayout)
{
    setObjectName("startPage");
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);

    QLabel *title = plainLabel(QStringLiteral("DCAT Steward"));
    scaleFont(title, 2.2, true);
    QPushButton *open = tile(Tr::tr("Open a file…"),
                             Tr::tr("Check or change a record or a filled-in sheet. You can "
                                    "also drop a file on this window."),
                             "openFile");
    QPushButton *example = tile(
        Tr::tr("Look at an example"),
        Tr::tr(
            "The complete catalogue of an invented sleep study, to explore and to try things on."),
        "openExample");
    connect(open, &QPushButton::clicked, &files, &FileCommands::chooseAndOpen);
    connect(example, &QPushButton::clicked, &files, &FileCommands::openExample);
    QPushButton *emptySheet =
        tile(Tr::tr("Export an empty sheet…"),
             Tr::tr("An Excel workbook for a researcher to fill in, made for the profile above."),
             "emptySheet");
    connect(emptySheet, &QPushButton::clicked, &files.sheets(), &SheetCommands::exportTemplate);
    auto *openChoices = new QGridLayout;
    openChoices->addWidget(open, 0, 0);
    if (openFromServer) {
        QPushButton *server =
            tile(Tr::tr("Open from a server…"),
                 Tr::tr("Fetch records from a FAIR Data Point, or from any address on the web."),
                 "openServer");
        connect(server, &QPushButton::clicked, openFromServer, &QAction::trigger);
        openChoices->addWidget(server, 0, 1);
    }
    openChoices->addWidget(example, 1, 0);
    openChoices->addWidget(emptySheet, 1, 1);

    auto *column = new QWidget;
    column->setMaximumWidth(820);
    QVBoxLayout *layout = columnIn(column, 8);
    layout->addWidget(title);
    layout->addWidget(plainLabel(
        Tr::tr("Describe your data for a catalogue, and see at once whether it will be accepted."),
        Tone::Muted));
    auto *newHeading = new QHBoxLayout;
    newHeading->addWidget(startHeading(Tr::tr("Start a new description")), 1);
    newHeading->addWidget(profileButton, 0, Qt::AlignBottom);
    layout->addLayout(newHeading);
    layout->addLayout(m_newChoices);
    layout->addWidget(startHeading(Tr::tr("Open or collect")));
    layout->addLayout(openChoices);
    layout->addWidget(m_recentHeading);
    layout->addLayout(m_recentFiles);
    layout->addStretch(1);
    m_recentFiles->setSpacing(0);

    auto *page = new QWidget;
    auto *centred = new QHBoxLayout(page);
    centred->setContentsMargins(24, 28, 24, 16);
    centred->addStretch(1);
    centred->addWidget(column, 100);
    centred->addStretch(1);
    setWidget(page);

    connect(&files, &FileCommands::recentFilesChanged, this, &StartPage::showRecentFiles);
    connect(&workspace, &Workspace::rulesChanged, this, &StartPage::showNewChoices);
    showNewChoices();
    showRecentFiles();
}

StartPage::StartPage(Workspace &workspace, FileCommands &files, QWidget *profileButton)
    : StartPage(workspace, files, nullptr, profileButton)
{}

void StartPage::showNewChoices()
{
    discardContents(m_newChoices);
    for (const RecordClass *recordClass : m_workspace.profile()->classes()) {
        if (!recordClass->startsFile)
            continue;
        QPushButton *button =
            tile(recordClass->label, recordClass->help, "new" + localName(recordClass->iri));
        connect(button, &QPushButton::clicked, this,
                [this, type = recordClass->iri] { m_files.startFile(type); });
        const int position = m_newChoices->count();
        m_newChoices->addWidget(button, position / 2, position % 2);
    }
    chainTabOrder(widget());
}

void StartPage::showRecentFiles()
{
    discardContents(m_recentFiles);
    for (const QString &path : m_files.recentFiles()) {
        const QFileInfo file(path);
        QToolButton *button =
            linkButton(QStringLiteral("%1  —  %2")
                           .arg(shortened(file.fileName()),
                                fontMetrics().elidedText(QDir::toNativeSeparators(file.path()),
                                                         Qt::ElideMiddle, 380)),
                       "recentFile");
        connect(button, &QToolButton::clicked, this, [this, path] { m_files.open(path); });
        m_recentFiles->addWidget(button, 0, Qt::AlignLeft);
    }
    m_recentHeading->setHidden(m_recentFiles->count() == 0);
}

} // namespace steward
