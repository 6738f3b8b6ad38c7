#include "core/document/livefindings.h"

#include "core/document/checker.h"
#include "core/document/problems.h"
#include "core/rdf/namespaces.h"

namespace steward {
namespace {

/// Advice on an untyped node follows from the field that uses it, and so from the nodes above it.
void addUntypedParts(const Graph &graph, const Edit &edit, QSet<Term> &nodes)
{
    QList<Term> level;
    for (const Triple &triple : edit.removed + edit.added)
        level.append(triple.predicate == rdf::type ? triple.subject : triple.object);
    for (int depth = 0; depth <= Records::deepestUntyped; ++depth) {
        for (const Term node : std::exchange(level, {})) {
            for (const Triple &triple : graph.triplesOf(node)) {
                if (!graph.outgoing(triple.object).empty())
                    level.append(triple.object);
            }
        }
        const QSet<Term> distinct(level.cbegin(), level.cend());
        level = distinct.values();
        nodes.unite(distinct);
    }
}

} // namespace

LiveFindings::LiveFindings(const Records &records)
    : m_records(records)
    , m_reach(records.profile().shapes())
    , m_hubs(records.graph(), m_reach)
{
    checkEverything();
}

void LiveFindings::update(const Edit &edit)
{
    if (Reach::affectsEverything(edit)) {
        checkEverything();
        return;
    }
    Checker checker(m_records);
    const Graph &graph = m_records.graph();
    QSet<Term> affected = m_reach.affected(
        graph, edit, [&](Term node) { return m_hubs.looksTheSame(node, checker.validator()); });
    addUntypedParts(graph, edit, affected);
    const QSet<Term> retargeted = m_reach.retargeted(graph, edit);
    m_lastEffort = affected.size();

    const QList<Finding> blindSpots = checker.blindSpots();
    bool hasChanged = std::exchange(m_blindSpots, blindSpots) != blindSpots;
    for (const Term node : std::as_const(affected)) {
        const QList<Finding> findings =
            retargeted.contains(node) ? checker.check(node) : recheck(checker, node, affected);
        const auto known = m_byFocus.find(node.serial());
        if (known == m_byFocus.end() ? findings.isEmpty() : known->second == findings)
            continue;
        hasChanged = true;
        if (findings.isEmpty())
            m_byFocus.erase(known);
        else
            m_byFocus[node.serial()] = findings;
    }
    if (hasChanged)
        collectProblems();
}

QList<Finding> LiveFindings::all() const
{
    QList<Finding> findings = m_blindSpots;
    for (const auto &[serial, atFocus] : m_byFocus)
        findings += atFocus;
    return findings;
}

qsizetype LiveFindings::count(Severity severity) const
{
    return std::ranges::count(m_problems, severity, &Finding::severity);
}

void LiveFindings::checkEverything()
{
    Checker checker(m_records);
    m_blindSpots = checker.blindSpots();
    m_byFocus.clear();
    for (const auto &[node, findings] : checker.checkEach())
        m_byFocus[node.serial()] = findings;
    m_hubs.noteAll(checker.validator());
    collectProblems();
}

/// Of a catalogue's thousands of datasets, only those that changed or were at fault are looked at.
QList<Finding> LiveFindings::recheck(Checker &checker, Term node, const QSet<Term> &affected) const
{
    const Profile &profile = m_records.profile();
    const bool isWide =
        std::ranges::any_of(m_records.graph().outgoing(node), [](const Graph::Property &each) {
            return each.values.size() >= Suspects::fewestValues;
        });
    // Advice follows the class, which without a type of its own may have changed from afar.
    if (!isWide
        || (profile.isBuiltIn() && !profile.classByIri(m_records.graph().object(node, rdf::type))))
        return checker.check(node);
    QSet<Term> suspects;
    for (const Graph::Property &property : m_records.graph().outgoing(node)) {
        for (const Term value : property.values) {
            if (affected.contains(value))
                suspects.insert(value);
        }
    }
    if (const auto known = m_byFocus.find(node.serial()); known != m_byFocus.end()) {
        for (const Finding &finding : known->second)
            suspects.insert(finding.value);
    }
    return checker.check(node, {&suspects});
}

void LiveFindings::collectProblems()
{
    m_problems = problemsIn(all());
    m_problemsByNode.clear();
    for (const Finding &problem : std::as_const(m_problems))
        m_problemsByNode[problem.focus].append(problem);
}

} // namespace steward
