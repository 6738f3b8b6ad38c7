#include "app/gui/reportpanel.h"

#include "app/gui/actions.h"
#include "app/gui/problemdelegate.h"
#include "app/gui/problemsmodel.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "forms/messagelist.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace steward {

ReportPanel::ReportPanel(Workspace &workspace, Dialogs &dialogs)
    : m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_summary(plainLabel({}))
    , m_list(new QListWidget)
{
    m_commands = {
        makeAction(this, "openReport", Tr::tr("&Open a Catalogue's Report…"), {},
                   [this] {
                       const QString path = m_dialogs.fileToOpen(
                           Tr::tr("Open a Catalogue's Report"), {}, Tr::tr("All files (*)"));
                       if (!path.isEmpty())
                           load(readReportFile(path));
                   }),
        makeAction(this, "pasteReport", Tr::tr("&Paste a Catalogue's Report"), {},
                   [this] { load(readReport(QGuiApplication::clipboard()->text().toUtf8())); }),
    };
    m_summary->setObjectName("reportSummary");
    m_list->setObjectName("reportList");
    m_list->setAccessibleName(Tr::tr("The catalogue's report"));
    ProblemDelegate::installOn(m_list);
    QPushButton *open = pushButton(Tr::tr("Open…"), "openReportButton");
    QPushButton *paste = pushButton(Tr::tr("Paste"), "pasteReportButton");
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addWidget(paste);
    QVBoxLayout *layout = columnIn(this, 4);
    layout->setContentsMargins(2, 4, 6, 4);
    layout->addWidget(m_summary);
    layout->addLayout(buttons);
    layout->addWidget(m_list, 1);

    connect(open, &QPushButton::clicked, m_commands.first(), &QAction::trigger);
    connect(paste, &QPushButton::clicked, m_commands.last(), &QAction::trigger);
    const auto jump = [this](const QModelIndex &index) {
        if (m_problems)
            m_workspace.reveal(m_problems->value(index.row()).finding);
    };
    connect(m_list, &QListView::clicked, this, jump);
    connect(m_list, &QListView::activated, this, jump);
    connect(&workspace, &Workspace::reportReceived, this, &ReportPanel::load);
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        m_problems.reset();
        m_list->clear();
        m_summary->setText(Tr::tr("Did a catalogue reject this file? Open or paste its report, to "
                                  "see it on your own fields."));
        if (const EditSession *session = m_workspace.session())
            connect(session, &EditSession::findingsChanged, this, &ReportPanel::refresh);
    });
}

void ReportPanel::load(const Result<ForeignReport> &report)
{
    if (!report) {
        m_dialogs.showError(Tr::tr("This cannot be read as a report."), report.error().text);
        return;
    }
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    const QList<ReportedProblem> placed =
        placeReport(*report, session.records(), session.document().layout().prefixes);
    m_problems = placed;
    m_list->clear();
    for (const ReportedProblem &problem : placed) {
        auto *item = new QListWidgetItem(problem.finding.text, m_list);
        item->setData(ProblemsModel::FieldRole, fieldText(session.records(), problem.finding));
        item->setData(ProblemsModel::RecordRole, recordText(session.records(), problem.finding));
        item->setToolTip(plainToolTip(problem.original));
    }
    refresh();
    emit reportLoaded();
}

void ReportPanel::refresh()
{
    if (!m_problems)
        return;
    const QList<ReportedProblem> problems = *m_problems;
    const EditSession &session = *m_workspace.session();
    int mended = 0;
    for (int row = 0; row < problems.size(); ++row) {
        const bool isDone =
            isMended(problems[row], session.records(), session.document().findings().problems());
        mended += isDone ? 1 : 0;
        m_list->item(row)->setIcon(
            iconOf(isDone ? Glyph::Done : glyphOf(session, problems[row].finding)));
        m_list->item(row)->setData(Qt::AccessibleDescriptionRole,
                                   isDone ? Tr::tr("Mended") : QString());
    }
    m_summary->setText(problems.isEmpty()
                           ? Tr::tr("This report finds nothing wrong.")
                           : Tr::tr("%1 of %2 mended").arg(mended).arg(problems.size()));
}

} // namespace steward
