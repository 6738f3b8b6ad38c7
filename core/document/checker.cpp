#include "core/document/checker.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/document/slips.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

#include <QtConcurrentMap>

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

QList<Finding> Checker::check(Term node, Suspects suspects)
{
    QList<Finding> findings = m_validator.validate(node, suspects);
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
    for (const Finding &advice : slipsOn(m_records, node, suspects)
                                     + adviceOn(m_records, node, suspects)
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
    for (const auto &[node, own] : checkEach(hints))
        findings += own;
    return findings;
}

QList<std::pair<Term, QList<Finding>>> Checker::checkEach(Hints hints) const
{
    using Found = QList<std::pair<Term, QList<Finding>>>;
    constexpr qsizetype fewestForAThread = 2000;
    constexpr qsizetype stepsAtATime = 256;
    const QList<Term> nodes = candidates();
    Progress &progress = Progress::current();
    progress.begin(Tr::tr("Checking"), nodes.size());
    const auto checkShare = [&](const QList<Term> &share) {
        Checker checker(m_records);
        Found found;
        for (qsizetype index = 0; index < share.size(); ++index) {
            if (index % stepsAtATime == 0 && !progress.advance(stepsAtATime))
                break;
            QList<Finding> findings = checker.check(share[index]);
            if (hints == Hints::With)
                findings += hintsOn(m_records, share[index]);
            if (!findings.isEmpty())
                found.append({share[index], findings});
        }
        return found;
    };
    if (nodes.size() < 2 * fewestForAThread)
        return checkShare(nodes);

    // Few shares, since each works out anew whether the nodes that they have in common conform.
    const qsizetype size =
        std::max(fewestForAThread, nodes.size() / (3 * QThread::idealThreadCount()) + 1);
    QList<QList<Term>> shares;
    for (qsizetype first = 0; first < nodes.size(); first += size)
        shares.append(nodes.mid(first, size));
    Found found;
    for (const Found &part : QtConcurrent::blockingMapped<QList<Found>>(shares, checkShare))
        found += part;
    return found;
}

} // namespace steward
