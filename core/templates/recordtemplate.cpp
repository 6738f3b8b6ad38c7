#include "core/templates/recordtemplate.h"

#include "core/bulk/agenttraits.h"
#include "core/profile/annotations.h"
#include "core/rdf/iri.h"

#include <QSet>

namespace steward {
namespace {

/// Walks from a record through all that belongs in its template.
class TemplateMaker
{
public:
    TemplateMaker(const Records &records, Term record)
        : m_records(records)
        , m_record(record)
    {
        const QList<Term> parts = withParts(records, record);
        m_parts = {parts.begin(), parts.end()};
    }

    RecordTemplate make()
    {
        RecordTemplate made{{}, take(m_record, !isSharedClass(m_records.classOf(m_record)))};
        // Some records are known only by the field that they are in, which stays behind.
        const RecordClass *recordClass = m_records.classOf(m_record);
        if (recordClass && recordClass->iri && !m_records.graph().object(m_record, rdf::type))
            made.graph.add({made.record, rdf::type, recordClass->iri});
        while (!m_open.isEmpty()) {
            for (const Triple &link : m_records.graph().triplesOf(m_open.takeFirst())) {
                if (const Term value = isUnique(link) ? Term() : valueFor(link))
                    made.graph.add({m_taken.value(link.subject), link.predicate, value});
            }
        }
        return made;
    }

private:
    /// An address that is relative to its file means nothing in another.
    static bool travels(Term node) { return node.isIri() && isAbsoluteIri(node.utf8()); }

    Term take(Term node, bool isCopy)
    {
        Term name = node;
        if (node.isIri() && (isCopy || !travels(node)))
            name = templatePlaceholders(std::to_string(m_taken.size() + 1));
        m_taken.insert(node, name);
        m_open.append(node);
        if (isCopy)
            m_copies.insert(node);
        return name;
    }

    /// An agent stays who it is, so it keeps its identifiers.
    bool isUnique(const Triple &link) const
    {
        if (!m_copies.contains(link.subject))
            return false;
        const Field *field = m_records.fieldOf(link.subject, link.predicate);
        return field ? field->isUnique : bool(glossary().object(link.predicate, st("unique")));
    }

    /// A licence or a place is the same thing wherever it is used; a period or a file is not.
    bool isCopied(const Triple &link, const Field *field) const
    {
        const bool isInPlace = field && (field->contains || field->editor == Editor::Nested);
        return m_copies.contains(link.subject) && m_parts.contains(link.object)
               && !isSharedClass(m_records.classOf(link.object))
               && (link.object.isBlank() || isInPlace);
    }

    /// No term where the link is left out.
    Term valueFor(const Triple &link)
    {
        const Term value = link.object;
        if (m_records.graph().outgoing(value).empty())
            return value;
        if (const Term taken = m_taken.value(value))
            return namesWebPage(link.predicate, value) ? value : taken;
        const Field *field = m_records.fieldOf(link.subject, link.predicate);
        if (const RecordClass *linked = m_records.classOf(value); linked && linked->startsFile)
            return travels(value) && !(field && field->contains) ? value : Term();
        return take(value, isCopied(link, field));
    }

    const Records &m_records;
    const Term m_record;
    QSet<Term> m_parts;
    QSet<Term> m_copies;
    QHash<Term, Term> m_taken; ///< What each node is called in the template.
    QList<Term> m_open;
};

} // namespace

const RecordClass *RecordTemplate::classIn(const Profile &profile) const
{
    return Records(graph, profile).classOf(record);
}

bool RecordTemplate::suits(const Field &field, const Profile &profile) const
{
    const RecordClass *own = classIn(profile);
    return own && std::ranges::any_of(field.targets, [own](const RecordClass *target) {
               return own->isA(*target);
           });
}

bool isSharedClass(const RecordClass *recordClass)
{
    return recordClass && (recordClass->role == Role::Shared || isAgentClass(*recordClass));
}

RecordTemplate templateOf(const Records &records, Term record)
{
    return TemplateMaker(records, record).make();
}

} // namespace steward
