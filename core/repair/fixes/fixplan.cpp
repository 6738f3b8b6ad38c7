#include "core/repair/fixes/fixplan.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/document/checker.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/repair/fixes/fix.h"

namespace steward {
namespace {

/// Far more than any real chain of fixes; shapes that contradict each other must not loop.
constexpr int mostRounds = 12;

} // namespace

FixPlan planSafeFixes(const Records &records)
{
    Graph graph = records.graph();
    const Records draft(graph, records.profile(), records.prefixes());
    FixPlan plan;
    QList<Triple> touched;
    qsizetype done = -1;
    for (int round = 0; round < mostRounds && done < plan.steps.size(); ++round) {
        done = plan.steps.size();
        const QList<Finding> problems = problemsIn(Checker(draft).checkAll());
        Progress::current().begin(Tr::tr("Trying fixes"), problems.size());
        for (const Finding &problem : problems) {
            if (!Progress::current().advance())
                return {};
            const Fix fix = fixesFor(draft, problem).value(0);
            const QString place = fix.isSafe ? placeText(draft, problem) : QString();
            if (fix.isSafe && !graph.apply(fix.edit).isEmpty()) {
                plan.steps.append({place, fix.description});
                touched += fix.edit.removed + fix.edit.added;
            }
        }
    }
    for (const Triple &triple : std::as_const(touched)) {
        if (graph.contains(triple) != records.graph().contains(triple))
            (graph.contains(triple) ? plan.edit.added : plan.edit.removed).append(triple);
    }
    return plan;
}

} // namespace steward
