#include "core/quality/dcatapverdict.h"

#include "core/quality/datasets.h"

#include <QSet>

namespace steward {

DcatApVerdict::DcatApVerdict(const Graph &graph, ProfilePointer dcatAp)
    : m_profile(std::move(dcatAp))
    , m_records(graph, *m_profile)
    , m_validator(m_profile->shapes(), graph)
{}

QList<Finding> DcatApVerdict::firstErrors(Term dataset)
{
    const Graph &graph = m_records.graph();
    QList<Term> nodes = QList{dataset} + distributionsOf(graph, dataset);
    QSet<Term> seen(nodes.cbegin(), nodes.cend());
    for (qsizetype index = 0; index < nodes.size(); ++index) {
        if (QList<Finding> errors = errorsAt(nodes[index]); !errors.isEmpty())
            return errors;
        for (const Triple &link : graph.triplesOf(nodes[index])) {
            if (!seen.contains(link.object) && isPart(link.object)) {
                seen.insert(link.object);
                nodes.append(link.object);
            }
        }
    }
    return {};
}

QList<Finding> DcatApVerdict::errorsAt(Term node)
{
    auto known = m_errors.find(node);
    if (known == m_errors.end()) {
        QList<Finding> findings = m_validator.validate(node);
        findings.removeIf([](const Finding &each) { return each.severity != Severity::Error; });
        known = m_errors.insert(node, findings);
    }
    return *known;
}

/// Other datasets, catalogues and services answer for themselves.
bool DcatApVerdict::isPart(Term node) const
{
    if (m_records.graph().outgoing(node).empty())
        return false;
    const RecordClass *recordClass = m_records.classOf(node);
    return recordClass ? recordClass->role != Role::Main : node.isBlank();
}

} // namespace steward
