#pragma once

#include "core/document/hubs.h"
#include "core/profile/records.h"
#include "core/shacl/finding.h"
#include "core/shacl/reach.h"

#include <map>

namespace steward {

class Checker;

/// The findings on a graph, kept up to date by checking again only what an edit can affect.
class LiveFindings
{
public:
    /// Checks everything. The graph and the profile must outlive this.
    explicit LiveFindings(const Records &records);

    /// Call after each change to the graph.
    void update(const Edit &edit);

    QList<Finding> all() const;
    /// As people are shown them; see problemsIn().
    const QList<Finding> &problems() const { return m_problems; }
    QList<Finding> problemsAt(Term node) const { return m_problemsByNode.value(node); }
    qsizetype count(Severity severity) const;
    /// How many nodes the last update checked.
    qsizetype lastEffort() const { return m_lastEffort; }

private:
    void checkEverything();
    QList<Finding> recheck(Checker &checker, Term node, const QSet<Term> &affected) const;
    void collectProblems();

    Records m_records;
    Reach m_reach;
    Hubs m_hubs;
    QList<Finding> m_blindSpots;
    /// By the serial number of the focus, which keeps a file's order.
    std::map<quint32, QList<Finding>> m_byFocus;
    QList<Finding> m_problems;
    QHash<Term, QList<Finding>> m_problemsByNode;
    qsizetype m_lastEffort = 0;
};

} // namespace steward
