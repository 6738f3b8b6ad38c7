#pragma once

#include "core/profile/records.h"
#include "core/rdf/prefixes.h"
#include "core/repair/reports/foreignreport.h"
#include "core/shacl/finding.h"

namespace steward {

/// Another validator's finding on our file. It points into no profile, so it outlives a switch.
struct ReportedProblem
{
    /// In words, without shape, rule or details. It has no focus where it is not placed.
    Finding finding;
    bool isPlaced = false;
    QString original; ///< The report's own words.
    QList<Term>
        candidates; ///< The nodes that fit equally well, where that is why it is not placed.

    /// The label of the profile under which we found the same; empty where we did not.
    QString confirmedUnder;
    /// What the field held when the report was placed.
    QSet<Term> valuesThen;
    /// What the nodes that the finding is about held then.
    QSet<Triple> detailsThen;
};

/// One problem for each mistake, at the innermost field.
QList<ReportedProblem> placeReport(const ForeignReport &report, const Records &records,
                                   const Prefixes &ofTheRecord);

/// Whether the file as it is now no longer has the problem; never for one that is not placed.
/// `ourCurrentFindings` may be a Checker's, or what problemsIn() makes of those.
bool isMended(const ReportedProblem &problem, const Records &records,
              const QList<Finding> &ourCurrentFindings);

} // namespace steward
