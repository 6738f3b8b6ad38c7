#include "app/gui/quality/additionlist.h"

#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/rdf/prefixes.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace steward {
namespace {

/// Null where the profile gives the dataset no distributions.
const RecordClass *distributionClassFor(const Records &records, Term dataset)
{
    const Field *field = records.fieldOf(dataset, expandName("dcat:distribution"));
    return field ? field->targets.value(0) : nullptr;
}

/// All that waits for a distribution becomes the one step of adding it.
QList<Addition> withDistributionAsOneStep(QList<Addition> additions)
{
    Addition step{.advice = Tr::tr("Add a distribution, and describe it")};
    for (const Addition &addition : std::as_const(additions))
        step.points += addition.node ? 0 : addition.points;
    if (additions.removeIf([](const Addition &addition) { return !addition.node; }) > 0)
        additions.append(step);
    std::ranges::stable_sort(additions, std::greater(), &Addition::points);
    return additions;
}

} // namespace

AdditionList::AdditionList(Workspace &workspace)
    : m_workspace(workspace)
{
    setObjectName("qualityAdditions");
    setAccessibleName(Tr::tr("What would earn more points"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    // The chart beside it sets the height.
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto *page = new QWidget;
    QVBoxLayout *pageLayout = columnIn(page, 0);
    m_column = new QVBoxLayout;
    pageLayout->addLayout(m_column);
    pageLayout->addStretch(1);
    setWidget(page);
}

void AdditionList::showAdditions(Term dataset, const QList<Addition> &additions)
{
    QList<Row> rows;
    const bool isSameDataset = std::exchange(m_dataset, dataset) == dataset;
    for (const Addition &addition : withDistributionAsOneStep(additions))
        rows.append(rowFor(addition));
    std::ranges::stable_partition(rows, &Row::isLink);
    // Most edits change no advice, and new rows would lose the focus and the scroll position.
    if (isSameDataset && rows == m_rows)
        return;
    m_rows = rows;
    discardContents(m_column);
    for (const Row &row : std::as_const(rows))
        addRow(row);
    if (rows.isEmpty())
        m_column->addWidget(plainLabel(Tr::tr("There is nothing left to add."), Tone::Good));
}

AdditionList::Row AdditionList::rowFor(Addition addition) const
{
    const Records records = m_workspace.session()->records();
    const bool hasField =
        addition.node ? addition.isConformance || records.fieldOf(addition.node, addition.property)
                            || records.graph().object(addition.node, addition.property)
                      : distributionClassFor(records, m_dataset) != nullptr;
    if (!hasField) {
        const QString lack = addition.node && addition.node != m_dataset
                                 ? Tr::tr("%1 has no field for this in a distribution.")
                                 : Tr::tr("%1 has no field for this.");
        addition.cause = lack.arg(records.profile().label());
    }
    return {addition, hasField};
}

void AdditionList::addRow(const Row &row)
{
    const Addition &addition = row.addition;
    const QString text = QStringLiteral("+%1  %2").arg(addition.points).arg(addition.advice);
    QToolButton *link = linkButton(text, "qualityAddition");
    link->setAccessibleName(
        Tr::tr("%1, for up to %2 points").arg(addition.advice).arg(addition.points));
    link->setAccessibleDescription(addition.cause);
    link->setEnabled(row.isLink);
    if (!row.isLink)
        setTone(link, Tone::Muted);
    connect(link, &QToolButton::clicked, this, [this, addition] { follow(addition); });
    m_column->addWidget(link, 0, Qt::AlignLeft);
    if (addition.cause.isEmpty())
        return;
    QLabel *cause = plainLabel(addition.cause, Tone::Muted);
    cause->setObjectName("qualityCause");
    cause->setContentsMargins(fontMetrics().horizontalAdvance("+00  ") + 4, 0, 0, 2);
    m_column->addWidget(cause);
}

void AdditionList::follow(const Addition &addition)
{
    m_workspace.session()->commitTyping();
    if (addition.node)
        m_workspace.reveal({.focus = addition.node, .property = addition.property});
    else
        addDistribution();
}

void AdditionList::addDistribution()
{
    EditSession &session = *m_workspace.session();
    const RecordClass *recordClass = distributionClassFor(session.records(), m_dataset);
    if (!recordClass)
        return;
    const NewRecord made = addRecord(session.records(), *recordClass, m_dataset);
    m_workspace.submitNew(made, Tr::tr("Add %1").arg(recordClass->label), m_dataset);
}

} // namespace steward
