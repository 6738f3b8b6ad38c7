#include "app/gui/quality/qualitypanel.h"

#include "app/gui/actions.h"
#include "app/gui/background.h"
#include "app/gui/quality/additionlist.h"
#include "app/gui/quality/qualitychart.h"
#include "core/base/tr.h"
#include "core/quality/datasets.h"
#include "core/remote/linkcheck.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace steward {
namespace {

constexpr std::chrono::milliseconds scoringAfterEdit(250);
/// Long enough for the form to be painted first.
constexpr std::chrono::milliseconds scoringAfterShowing(40);

} // namespace

QualityPanel::QualityPanel(Workspace &workspace)
    : m_workspace(workspace)
    , m_action(makeAction(this, "showQuality", Tr::tr("&Quality Score"), Qt::Key_F9,
                          [this] { toggleFromMenu(); }))
    , m_toggle(linkButton(Tr::tr("Quality"), "qualityToggle"))
    , m_notChecked(plainLabel({}, Tone::Muted))
    , m_details(new QWidget)
    , m_chart(new QualityChart)
    , m_additions(new AdditionList(workspace))
{
    setObjectName("qualityPanel");
    QHBoxLayout *details = rowIn(m_details, 20);
    details->setContentsMargins(6, 0, 0, 4);
    details->addWidget(m_chart);
    details->addWidget(m_additions, 1);
    QVBoxLayout *column = columnIn(this, 2);
    column->setContentsMargins(8, 2, 8, 2);
    column->addLayout(makeSummary());
    column->addWidget(m_details);
    setUnfolded(false);
    setHasDataset(false);

    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &QualityPanel::showScore);
    connect(&workspace, &Workspace::currentChanged, this, &QualityPanel::followCurrent);
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        const EditSession *session = m_workspace.session();
        if (!session)
            return;
        connect(m_workspace.scores(), &LiveScores::changed, this,
                [this] { m_delay.start(scoringAfterEdit); });
        connect(session, &EditSession::typed, this, [this] {
            if (m_delay.isActive())
                m_delay.start(scoringAfterEdit);
        });
    });
}

QLayout *QualityPanel::makeSummary()
{
    m_toggle->setCheckable(true);
    m_toggle->setToolTip(plainToolTip(
        Tr::tr("After data.europa.eu's Metadata Quality Assessment; not its official score. "
               "Unfold it to see what would earn more.")));
    connect(m_toggle, &QToolButton::toggled, this, &QualityPanel::setUnfolded);
    m_notChecked->setObjectName("qualityNotChecked");
    m_notChecked->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QToolButton *check = linkButton(Tr::tr("Check Links"), "checkLinks");
    check->setToolTip(plainToolTip(
        Tr::tr("Ask the web whether this dataset's access pages and download links answer")));
    connect(check, &QToolButton::clicked, this, &QualityPanel::checkLinksOfDataset);
    auto *row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(m_toggle);
    row->addWidget(m_notChecked, 1);
    row->addWidget(check);
    return row;
}

Term QualityPanel::shownDataset() const
{
    const EditSession *session = m_workspace.session();
    return session && m_workspace.current()
               ? scoredDatasetOf(session->records(), m_workspace.current())
               : Term();
}

void QualityPanel::toggleFromMenu()
{
    const bool wasInSight = m_details->isVisible();
    emit m_workspace.formNeeded();
    m_toggle->setChecked(!wasInSight);
    m_toggle->setFocus();
}

void QualityPanel::setHasDataset(bool hasDataset)
{
    setVisible(hasDataset);
    m_action->setEnabled(hasDataset);
}

void QualityPanel::followCurrent()
{
    setHasDataset(bool(shownDataset()));
    m_delay.start(scoringAfterShowing);
}

void QualityPanel::showEvent(QShowEvent *)
{
    m_delay.start(scoringAfterShowing);
}

void QualityPanel::showScore()
{
    const Term dataset = shownDataset();
    setHasDataset(bool(dataset));
    if (!isVisible())
        return;
    m_details->setEnabled(m_workspace.isEditable());
    Scorer &scorer = m_workspace.scores()->scorer();
    const Score score = scorer.score(dataset);
    const Tally total = score.total();
    const QString summary = dataset == m_workspace.current()
                                ? Tr::tr("Quality: %1, %2")
                                : Tr::tr("Quality of the dataset: %1, %2");
    m_toggle->setText(summary.arg(total.text(), ratingText(total.points)));
    m_notChecked->setText(total.notChecked > 0
                              ? Tr::tr("%1 points for links not checked").arg(total.notChecked)
                              : Tr::tr("Links checked"));
    if (m_toggle->isChecked()) {
        m_chart->showScore(score);
        m_additions->showAdditions(dataset, scorer.additionsTo(score));
    }
}

void QualityPanel::setUnfolded(bool isUnfolded)
{
    m_toggle->setIcon(iconOf(isUnfolded ? Glyph::Down : Glyph::Right));
    m_details->setVisible(isUnfolded);
    if (isUnfolded)
        showScore();
}

void QualityPanel::checkLinksOfDataset()
{
    m_workspace.session()->commitTyping();
    const Term dataset = shownDataset();
    const QStringList addresses = linksOf(m_workspace.session()->graph(), dataset);
    const auto answers =
        inBackground(Tr::tr("Checking the links…"), [&] { return checkLinks(addresses); });
    if (!answers)
        return;
    m_workspace.scores()->takeLinkCheck(dataset, *answers);
    const auto working =
        std::ranges::count_if(*answers, [](const Result<> &answer) { return bool(answer); });
    emit m_workspace.statusMessage(
        addresses.isEmpty()
            ? Tr::tr("This dataset has no access page or download link to check.")
            : Tr::tr("Links that answer: %1 of %2.").arg(working).arg(addresses.size()));
    m_toggle->setChecked(true);
    showScore();
}

} // namespace steward
