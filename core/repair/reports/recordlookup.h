#pragma once

#include "core/profile/records.h"
#include "core/rdf/prefixes.h"
#include "core/repair/reports/foreignreport.h"
#include "core/shacl/finding.h"

namespace steward {

/// Finds what a report names among the terms of a file, and among our own findings on it.
class RecordLookup
{
public:
    RecordLookup(const Records &records, Prefixes prefixes);
    Q_DISABLE_COPY_MOVE(RecordLookup)

    const Records &records() const { return m_records; }

    /// The IRI or literal that is meant, whether or not the file has it. None where unknown.
    Term termOf(const ReportedTerm &reported) const;
    /// None for a complex path, and for a name that fits no property or several.
    Term propertyOf(const ReportedTerm &path) const;
    /// The value of `node` that is meant, if it has it.
    Term valueOf(Term node, Term property, const ReportedTerm &value) const;
    /// The nodes that have such a value.
    QList<Term> holdersOf(Term property, const ReportedTerm &value) const;
    /// Our findings that say what `finding` says, if it is about `node`. The likeliest is first.
    QList<const Finding *> ownFindingsLike(const ForeignFinding &finding, Term node) const;

private:
    void indexFinding(const Finding &finding);
    bool fits(const ReportedTerm &reported, Term term) const;
    QString spellingOf(const ReportedTerm &reported) const;

    Records m_records;
    Prefixes m_prefixes;
    QList<Finding> m_ownFindings;
    QHash<Term, QList<const Finding *>> m_ownByFocus;
    QHash<QString, QSet<Term>> m_propertiesByName;
    QHash<std::pair<Term, QString>, QList<Triple>> m_triplesByValue;
};

} // namespace steward
