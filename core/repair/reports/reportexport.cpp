#include "core/repair/reports/reportexport.h"

#include "core/document/problems.h"
#include "core/document/wording.h"

namespace steward {

ExportedRow exportedRow(const Records &records, const Finding &problem, int line)
{
    return {.severity = severityText(problem.severity),
            .record = recordText(records, problem),
            .field = fieldText(records, problem),
            .message = problemText(records, problem),
            .value = problem.value.isBlank() ? QString() : problem.value.text(),
            .line = line > 0 ? QString::number(line) : QString()};
}

ExportedFile exportedFile(const QString &name, const Records &records,
                          const QList<Finding> &findings, const SourceMap &sourceMap)
{
    const auto lineOf = [&](const Finding &problem) {
        return sourceMap.lineOf(shownPlace(problem));
    };
    // Findings from another validator's report have no rule, and are one to a mistake already.
    const bool hasRules =
        std::ranges::any_of(findings, [](const Finding &finding) { return finding.rule; });
    QList<Finding> problems = hasRules ? problemsIn(findings) : findings;
    std::ranges::stable_sort(problems, {}, [&](const Finding &problem) {
        return std::pair(problem.severity, lineOf(problem));
    });

    ExportedFile file{name, records.profile().label()};
    for (const Finding &problem : std::as_const(problems))
        file.rows.append(exportedRow(records, problem, lineOf(problem)));
    return file;
}

} // namespace steward
