#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"
#include "core/shacl/reach.h"

#include <map>

namespace steward {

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

private:
    void checkEverything();
    void collectProblems();

    Records m_records;
    Reach m_reach;
    QList<Finding> m_blindSpots;
    /// By the serial number of the focus, which keeps a file's order.
    std::map<quint32, QList<Finding>> m_byFocus;
    QList<Finding> m_problems;
    QHash<Term, QList<Finding>> m_problemsByNode;
};

} // namespace steward
