#include "app/gui/problemspanel.h"

#include "app/gui/groupfixcommands.h"
#include "app/gui/problemdelegate.h"
#include "core/base/tr.h"
#include "forms/fixbuttons.h"
#include "forms/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QListView>
#include <QPushButton>

namespace steward {

ProblemsPanel::ProblemsPanel(Workspace &workspace, QAction *fixAll)
    : m_workspace(workspace)
    , m_model(workspace)
    , m_summary(plainLabel({}))
    , m_verdict(plainLabel({}, Tone::Muted))
    , m_list(new QListView)
    , m_fixArea(new QVBoxLayout)
{
    m_summary->setObjectName("problemSummary");
    scaleFont(m_summary, 1, true);
    m_list->setObjectName("problemList");
    m_list->setAccessibleName(Tr::tr("Problems"));
    m_list->setModel(&m_model);
    ProblemDelegate::installOn(m_list);
    auto *hints = new QCheckBox(Tr::tr("Show empty recommended fields"));
    hints->setObjectName("showHints");

    QVBoxLayout *layout = columnIn(this, 4);
    layout->setContentsMargins(2, 4, 6, 4);
    QPushButton *fixButton = pushButton(fixAll->iconText(), "fixAllButton");
    connect(fixButton, &QPushButton::clicked, fixAll, &QAction::trigger);
    auto *heading = new QHBoxLayout;
    heading->addWidget(m_summary, 1);
    heading->addWidget(fixButton);
    layout->addLayout(heading);
    layout->addWidget(m_verdict);
    layout->addWidget(m_list, 1);
    layout->addLayout(m_fixArea);
    layout->addWidget(hints);

    connect(m_list, &QListView::clicked, this, &ProblemsPanel::choose);
    connect(m_list, &QListView::activated, this, [this](const QModelIndex &index) {
        // A click may activate a row too, and would close the group that it has just opened.
        if (!m_wasClicked)
            choose(index);
    });
    m_list->installEventFilter(this);
    m_list->viewport()->installEventFilter(this);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &ProblemsPanel::showFixes, Qt::QueuedConnection);
    for (const auto signal : {&Workspace::closing, &Workspace::rulesAboutToChange})
        connect(&workspace, signal, this, [this] { discardContents(m_fixArea); });
    connect(hints, &QCheckBox::toggled, &m_model, &ProblemsModel::setShowsHints);
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        if (const EditSession *session = m_workspace.session()) {
            connect(session, &EditSession::findingsChanged, this, &ProblemsPanel::updateSummary);
            updateSummary();
        }
    });
}

void ProblemsPanel::goToNext()
{
    if (const QModelIndex next = m_model.openNext(m_list->currentIndex()); next.isValid()) {
        m_list->setCurrentIndex(next);
        m_workspace.reveal(m_model.problemAt(next));
    }
}

bool ProblemsPanel::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress)
        m_wasClicked = event->type() == QEvent::MouseButtonPress;
    return false;
}

void ProblemsPanel::choose(const QModelIndex &index)
{
    if (m_model.isProblem(index))
        m_workspace.reveal(m_model.problemAt(index));
    else
        m_model.toggle(index);
}

void ProblemsPanel::showFixes()
{
    discardContents(m_fixArea);
    const QModelIndex current = m_list->currentIndex();
    if (!current.isValid())
        return;
    QWidget *fixes = nullptr;
    if (m_model.isProblem(current))
        fixes = fixButtons(*m_workspace.session(), m_model.problemAt(current));
    else if (m_groupFixes)
        fixes = m_groupFixes->buttonsFor(
            [this, key = m_model.keyAt(current)] { return m_model.problemsLike(key); });
    if (fixes)
        m_fixArea->addWidget(fixes);
}

void ProblemsPanel::updateSummary()
{
    const Document &document = m_workspace.session()->document();
    const bool conforms = !m_model.hasErrors();
    const QString rules = document.profile().label();
    m_list->viewport()->update(); // Titles in the messages may have changed.
    m_summary->setText(document.hasSyntaxError() ? Tr::tr("Not valid Turtle") : m_model.summary());
    setTone(m_summary, document.findings().problems().isEmpty() && !document.hasSyntaxError()
                           ? Tone::Good
                           : Tone::Plain);
    if (document.hasSyntaxError())
        m_verdict->setText(Tr::tr("The source text has a fault, so nothing can be checked yet."));
    else if (document.graph().isEmpty())
        m_verdict->setText(Tr::tr("This file has no records yet."));
    else
        m_verdict->setText(
            conforms
                ? Tr::tr("This file meets the rules of %1.").arg(rules)
                : Tr::tr("Not ready yet by the rules of %1. You can save at any time.").arg(rules));
}

} // namespace steward
