#include "core/profile/profilelibrary.h"
#include "core/rdf/rdffile.h"
#include "core/repair/reports/placement.h"
#include "core/repair/reports/reportexport.h"
#include "tests/fuzz/targets.h"

namespace steward::fuzzing {

Result<> checkReport(const QByteArray &input)
{
    const Result<ForeignReport> report = readReport(input);
    if (!report)
        return report.error().text.isEmpty() ? Error{"A refusal says why."} : Result<>();

    static const ProfilePointer profile = ProfileLibrary().builtIn({});
    static const ParsedRdf example = *readRdfFile(":/examples/sleep-cohort.ttl");
    const Records records(example.graph, *profile);
    const QList<ReportedProblem> problems = placeReport(*report, records, example.layout.prefixes);
    if (problems.isEmpty() != report->findings.isEmpty())
        return Error{"A report shows problems when it has findings, and only then."};

    QList<Finding> findings;
    for (const ReportedProblem &problem : problems) {
        if (problem.isPlaced && !example.graph.mentions(problem.finding.focus))
            return Error{"A problem is placed on something in the file."};
        if (!problem.isPlaced && isMended(problem, records, {}))
            return Error{"A problem without a place is never called mended."};
        findings.append(problem.finding);
    }
    const ExportedFile exported = exportedFile({}, records, findings);
    if (std::ranges::any_of(exported.rows, &QString::isEmpty, &ExportedRow::message))
        return Error{"Every problem has words."};
    if (reportHtml({exported}).contains("<script"))
        return Error{"A report's text does not become markup."};
    return {};
}

} // namespace steward::fuzzing
