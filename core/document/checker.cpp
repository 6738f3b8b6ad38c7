#include "core/document/checker.h"

#include "core/document/advice.h"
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

bool isAboutTheSame(const Finding &left, const Finding &right)
{
    return left.property && left.property == right.property && left.value == right.value;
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

    // One mistake gets one message: advice gives way to an error, and ours to the profile's.
    const QList<Finding> fromShapes = findings;
    findings.removeIf([&](const Finding &finding) {
        return finding.severity != Severity::Error
               && (isFalseAlarm(m_records.graph(), finding)
                   || std::ranges::any_of(fromShapes, [&](const Finding &other) {
                          return other.severity == Severity::Error
                                 && isAboutTheSame(finding, other);
                      }));
    });
    QSet<Triple> faulted;
    for (const Finding &finding : std::as_const(findings))
        faulted.insert({node, finding.property, finding.value});
    for (const Finding &advice : adviceOn(m_records, node)) {
        if (!faulted.contains({node, advice.property, advice.value}))
            findings.append(advice);
    }
    return findings;
}

QList<Finding> Checker::uncheckedRules() const
{
    QList<Finding> findings;
    for (const UnsupportedRule &rule : m_records.profile().shapes().unsupported()) {
        findings.append({.severity = Severity::Warning,
                         .focus = rule.shape,
                         .constraint = checks::unsupported,
                         .text = rule.message});
    }
    return findings;
}

QList<Finding> Checker::checkAll(Hints hints)
{
    QList<Finding> findings = uncheckedRules();
    for (const Term node : candidates()) {
        findings += check(node);
        if (hints == Hints::With)
            findings += hintsOn(m_records, node);
    }
    return findings;
}

} // namespace steward
