#include "core/repair/reports/recordlookup.h"

#include "core/document/checker.h"
#include "core/document/problems.h"
#include "core/rdf/iri.h"

namespace steward {

RecordLookup::RecordLookup(const Records &records, Prefixes prefixes)
    : m_records(records)
    , m_prefixes(std::move(prefixes))
    , m_ownFindings(Checker(records).checkAll())
{
    for (const Finding &finding : std::as_const(m_ownFindings))
        indexFinding(finding);
    for (const Triple &triple : records.graph().triples()) {
        m_propertiesByName[localName(triple.predicate)].insert(triple.predicate);
        if (!triple.object.isBlank())
            m_triplesByValue[{triple.predicate, triple.object.text()}].append(triple);
    }
}

void RecordLookup::indexFinding(const Finding &finding)
{
    m_ownByFocus[finding.focus].append(&finding);
    if (finding.property)
        m_propertiesByName[localName(finding.property)].insert(finding.property);
    for (const Finding &detail : finding.details)
        indexFinding(detail);
}

Term RecordLookup::termOf(const ReportedTerm &reported) const
{
    return reported.kind == ReportedTerm::Kind::Name ? expandName(reported.text, m_prefixes)
                                                     : reported.term;
}

Term RecordLookup::propertyOf(const ReportedTerm &path) const
{
    if (path.kind != ReportedTerm::Kind::Name)
        return path.term.isIri() ? path.term : Term();
    // The prefix is one of the shapes', which we do not have; the well-known ones come closest.
    const QSet<Term> namesakes = m_propertiesByName.value(path.text.section(':', 1));
    const Term wellKnown = expandName(path.text);
    const Term declared = termOf(path);
    if (namesakes.contains(wellKnown))
        return wellKnown;
    if (declared)
        return declared;
    return namesakes.size() == 1 ? *namesakes.begin() : Term();
}

QString RecordLookup::spellingOf(const ReportedTerm &reported) const
{
    const Term term = termOf(reported);
    return term ? term.text() : reported.text;
}

bool RecordLookup::fits(const ReportedTerm &reported, Term term) const
{
    if (!reported.isSpelledOut())
        return term.isBlank() || (!term && reported.kind == ReportedTerm::Kind::Absent);
    if (reported.kind == ReportedTerm::Kind::Text)
        return term && !term.isBlank() && term.text() == reported.text;
    const Term meant = termOf(reported);
    if (meant.hasLanguage() && term.hasLanguage()) {
        return meant.utf8() == term.utf8()
               && meant.language().compare(term.language(), Qt::CaseInsensitive) == 0;
    }
    return meant && meant == term;
}

Term RecordLookup::valueOf(Term node, Term property, const ReportedTerm &value) const
{
    for (const Term held : m_records.graph().objects(node, property)) {
        if (value.isSpelledOut() && fits(value, held))
            return held;
    }
    return {};
}

QList<Term> RecordLookup::holdersOf(Term property, const ReportedTerm &value) const
{
    QList<Term> holders;
    for (const Triple &triple : m_triplesByValue.value({property, spellingOf(value)})) {
        if (fits(value, triple.object))
            holders.append(triple.subject);
    }
    return holders;
}

QList<const Finding *> RecordLookup::ownFindingsLike(const ForeignFinding &finding, Term node) const
{
    const Term property = propertyOf(finding.path);
    const auto isAtField = [&](const Finding &own) {
        if (property)
            return own.property == property || shownProperty(own) == property;
        if (finding.path.kind == ReportedTerm::Kind::Absent)
            return !own.property && !own.complexPath();
        // Each validator spells a complex path in its own way.
        return own.complexPath() != nullptr;
    };
    QList<const Finding *> alike;
    QList<const Finding *> onOtherValues;
    for (const Finding *own : m_ownByFocus.value(node)) {
        if (!isAtField(*own))
            continue;
        const bool isSameRule = own->constraint == finding.constraint;
        const bool isSameValue =
            fits(finding.value, own->value) || (!property && own->value == node);
        // Two profiles may reject one value by different rules; the mistake is the same.
        const bool isAboutValue = property && finding.value.isSpelledOut();
        if (isSameValue && (isSameRule || isAboutValue || finding.constraint.isEmpty()))
            alike.append(own);
        else if (isSameRule)
            onOtherValues.append(own);
    }
    // Validators rewrite some values, such as times and relative addresses.
    if (alike.isEmpty() && onOtherValues.size() == 1 && !valueOf(node, property, finding.value))
        return onOtherValues;
    std::ranges::stable_sort(alike, {}, [&](const Finding *own) {
        const bool isSameShape = own->shape && own->shape->node.text() == finding.shape;
        return std::tuple(own->constraint != finding.constraint, !isSameShape, own->severity);
    });
    return alike;
}

} // namespace steward
