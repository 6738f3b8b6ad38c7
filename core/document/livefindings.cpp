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
{
    checkEverything();
}

void LiveFindings::update(const Edit &edit)
{
    if (Reach::affectsEverything(edit)) {
        checkEverything();
        return;
    }
    QSet<Term> affected = m_reach.affected(m_records.graph(), edit);
    addUntypedParts(m_records.graph(), edit, affected);

    Checker checker(m_records);
    const QList<Finding> blindSpots = checker.blindSpots();
    bool hasChanged = std::exchange(m_blindSpots, blindSpots) != blindSpots;
    for (const Term node : std::as_const(affected)) {
        const QList<Finding> findings = checker.check(node);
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
    for (const Term node : checker.candidates()) {
        if (const QList<Finding> findings = checker.check(node); !findings.isEmpty())
            m_byFocus[node.serial()] = findings;
    }
    collectProblems();
}

void LiveFindings::collectProblems()
{
    m_problems = problemsIn(all());
    m_problemsByNode.clear();
    for (const Finding &problem : std::as_const(m_problems))
        m_problemsByNode[problem.focus].append(problem);
}

} // namespace steward
