#include "core/repair/reports/mending.h"

#include "core/document/problems.h"
#include "core/repair/reports/placement.h"

namespace steward {
namespace {

bool isStillFound(const ReportedProblem &problem, const Finding &current)
{
    const Finding &reported = problem.finding;
    if (current.focus == reported.focus && shownProperty(current) == reported.property) {
        const bool isSameRule = current.constraint == reported.constraint;
        if (current.value == reported.value
            && (isSameRule || (reported.property && reported.value)))
            return true;
        // One wrong value in the place of another mends nothing.
        const bool isNewValue = current.value && !problem.valuesThen.contains(current.value);
        if (isNewValue && reported.value && (isSameRule || current.severity == Severity::Error))
            return true;
    }
    return std::ranges::any_of(
        current.details, [&](const Finding &detail) { return isStillFound(problem, detail); });
}

bool hasChanged(const ReportedProblem &problem, const Graph &graph)
{
    const Finding &finding = problem.finding;
    if (detailsAt(graph, finding) != problem.detailsThen)
        return true;
    if (finding.property && finding.value)
        return !graph.contains({finding.focus, finding.property, finding.value});
    return valuesAt(graph, finding) != problem.valuesThen;
}

} // namespace

QSet<Term> valuesAt(const Graph &graph, const Finding &finding)
{
    const Graph::Terms values = graph.objects(finding.focus, finding.property);
    return {values.begin(), values.end()};
}

QSet<Triple> detailsAt(const Graph &graph, const Finding &finding)
{
    QList<Triple> triples = graph.triplesOf(finding.property ? finding.value : finding.focus);
    if (!finding.value) {
        for (const Term value : graph.objects(finding.focus, finding.property)) {
            if (value.isBlank())
                triples += graph.triplesOf(value);
        }
    }
    return {triples.cbegin(), triples.cend()};
}

bool isMended(const ReportedProblem &problem, const Records &records,
              const QList<Finding> &ourCurrentFindings)
{
    if (!problem.isPlaced)
        return false;
    // Under another profile our finding may be gone only because nothing looks for it.
    if (problem.confirmedUnder.isEmpty() || problem.confirmedUnder != records.profile().label())
        return hasChanged(problem, records.graph());
    return std::ranges::none_of(
        ourCurrentFindings, [&](const Finding &current) { return isStillFound(problem, current); });
}

} // namespace steward
