#include "core/document/checker.h"

#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/document/slips.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

namespace steward {
namespace {

/// SHACL also fails values that cannot be compared; as advice, "ends before it starts" would
/// then be untrue.
bool isFalseAlarm(const Graph &graph, const Finding &finding)
{
    if (!finding.is(Component::LessThan) && !finding.is(Component::LessThanOrEquals))
        return false;
    return std::ranges::all_of(
        graph.objects(finding.focus, finding.rule->parameter), [&](Term other) {
            return compareValues(finding.value, other) == std::partial_ordering::unordered;
        });
}

} // namespace

Checker::Checker(const Records &records)
    : m_records(records)
    , m_validator(records.profile().shapes(), records.graph(),
                  records.profile().declaredSubclasses())
{}

QList<Finding> Checker::check(Term node)
{
    QList<Finding> findings = m_validator.validate(node);
    if (!m_records.profile().isBuiltIn())
        return findings;

    if (m_records.isListedConcept(node)) {
        findings.removeIf(
            [](const Finding &finding) { return finding.severity != Severity::Error; });
        return findings;
    }
    // One mistake gets one message: advice gives way to an error, and ours to the profile's.
    QSet<Triple> rejected;
    for (const Finding &finding : std::as_const(findings)) {
        if (finding.severity == Severity::Error && finding.property)
            rejected.insert({node, finding.property, finding.value});
    }
    findings.removeIf([&](const Finding &finding) {
        return finding.severity != Severity::Error
               && (isFalseAlarm(m_records.graph(), finding)
                   || rejected.contains({node, finding.property, finding.value}));
    });
    QSet<Triple> faulted;
    for (const Finding &finding : std::as_const(findings))
        faulted.insert({node, finding.property, finding.value});
    for (const Finding &advice : slipsOn(m_records, node) + adviceOn(m_records, node)
                                     + unmetConditions(m_records, m_validator, node)) {
        const Triple place{node, advice.property, advice.value};
        if (!faulted.contains(place) || !advice.property)
            findings.append(advice);
        faulted.insert(place);
    }
    return findings;
}

QList<Finding> Checker::blindSpots() const
{
    QList<Finding> findings;
    for (const UnsupportedRule &rule : m_records.profile().shapes().unsupported()) {
        findings.append({.severity = Severity::Warning,
                         .focus = rule.shape,
                         .constraint = checks::unsupported,
                         .text = rule.message});
    }
    const Profile &profile = m_records.profile();
    const bool hasRecord = std::ranges::any_of(profile.classes(), [this](const RecordClass *known) {
        const Graph &graph = m_records.graph();
        return !graph.subjects(rdf::type, known->iri).empty()
               || !graph.subjects(rdfs::subClassOf, known->iri).empty();
    });
    if (profile.isBuiltIn() && !hasRecord) {
        findings.append(
            {.severity = Severity::Warning,
             .constraint = checks::noRecords,
             .text = Tr::tr("This file has no record of a kind that %1 knows, so nothing was "
                            "checked. Is it the right file, and the right profile?")
                         .arg(profile.label())});
    }
    return findings;
}

QList<Finding> Checker::checkAll(Hints hints)
{
    QList<Finding> findings = blindSpots();
    for (const Term node : candidates()) {
        findings += check(node);
        if (hints == Hints::With)
            findings += hintsOn(m_records, node);
    }
    return findings;
}

} // namespace steward
