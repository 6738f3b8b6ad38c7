#include "app/gui/quality/qualitycolumn.h"

#include "app/gui/background.h"
#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/quality/datasets.h"

#include <QScopedValueRollback>

namespace steward {
namespace {

/// The table is still painted while a worker has the scores, and then gets what it got last.
class ColumnScores
{
public:
    explicit ColumnScores(LiveScores &scores)
        : m_scores(scores)
    {}

    QString textOf(Term dataset)
    {
        if (!m_isScoring)
            m_lastShown.insert(dataset, m_scores.totalOf(dataset).text());
        return m_lastShown.value(dataset);
    }

    bool scoreAll(const QList<Term> &datasets)
    {
        const QScopedValueRollback scoring(m_isScoring, true);
        return runInBackground(Tr::tr("Sorting by quality…"), [&] {
            Progress &progress = Progress::current();
            progress.begin(Tr::tr("Scoring"), datasets.size());
            for (const Term dataset : datasets) {
                m_scores.totalOf(dataset);
                if (!progress.advance())
                    return;
            }
        });
    }

private:
    LiveScores &m_scores;
    QHash<Term, QString> m_lastShown;
    bool m_isScoring = false;
};

} // namespace

std::optional<ComputedColumn> qualityColumn(LiveScores &scores, const RecordClass &recordClass)
{
    if (!isDatasetClass(recordClass))
        return std::nullopt;
    const auto column = std::make_shared<ColumnScores>(scores);
    return ComputedColumn{
        .id = st("qualityScore"),
        .label = Tr::tr("Quality"),
        .help = Tr::tr("The quality score. The form of a dataset shows what would earn more."),
        .textOf = [column](Term dataset) { return column->textOf(dataset); },
        .sortKeyOf = [&scores](Term dataset) { return double(scores.totalOf(dataset).points); },
        .prepareSorting = [column](const QList<Term> &all) { return column->scoreAll(all); }};
}

} // namespace steward
