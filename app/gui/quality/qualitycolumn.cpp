#include "app/gui/quality/qualitycolumn.h"

#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/quality/datasets.h"

namespace steward {

std::optional<ComputedColumn> qualityColumn(LiveScores &scores, const RecordClass &recordClass)
{
    if (!isDatasetClass(recordClass))
        return std::nullopt;
    return ComputedColumn{
        st("qualityScore"), Tr::tr("Quality"),
        Tr::tr("The quality score. The form of a dataset shows what would earn more."),
        [&scores](Term dataset) { return scores.totalOf(dataset).text(); },
        [&scores](Term dataset) { return double(scores.totalOf(dataset).points); }};
}

} // namespace steward
