#include "core/rdf/blankcontents.h"
#include "core/templates/recordtemplate.h"

namespace steward {
namespace {

QList<size_t> sortedTraits(const BlankContents &contents, Term node)
{
    QList<size_t> traits = contents.traitsOf(node);
    std::ranges::sort(traits);
    return traits;
}

/// Gives each node of a template its place in a file.
class TemplateUse
{
public:
    TemplateUse(const Records &records, const RecordTemplate &source)
        : m_records(records)
        , m_source(source.graph, records.profile())
        , m_record(source.record)
    {}

    NewRecord make(bool standsAlone)
    {
        NewRecord made{nodeFor(m_record, standsAlone)};
        while (!m_open.isEmpty()) {
            for (const Triple &link : m_source.graph().triplesOf(m_open.takeFirst()))
                made.edit.added.append(
                    {m_nodes.value(link.subject), link.predicate, nodeFor(link.object, false)});
        }
        return made;
    }

private:
    static bool isPlaceholder(Term node) { return !templatePlaceholders.nameOf(node).empty(); }

    Term nodeFor(Term term, bool standsAlone)
    {
        if (!term.isNode())
            return term;
        if (const Term known = m_nodes.value(term))
            return known;
        if (const Term existing = sameInFile(term))
            return *m_nodes.insert(term, existing);
        const RecordClass *recordClass = m_source.classOf(term);
        const bool needsAddress = standsAlone || (recordClass && recordClass->role == Role::Main);
        Term node = term;
        if (isPlaceholder(term) || (term.isBlank() && needsAddress))
            node = mintIri(m_records, recordClass);
        else if (term.isBlank())
            node = Term::blank();
        m_open.append(term);
        return *m_nodes.insert(term, node);
    }

    Term sameInFile(Term node) const
    {
        if (node.isIri() && !isPlaceholder(node))
            return isDescribedAddress(m_records.graph(), node) ? node : Term();
        const RecordClass *recordClass = m_source.classOf(node);
        return isSharedClass(recordClass) ? sameAgent(node, *recordClass) : Term();
    }

    /// An agent without an address is known by its identifier, or else by all that is said of it.
    Term sameAgent(Term agent, const RecordClass &recordClass) const
    {
        const auto isAlike = [&](Term node) { return m_records.classOf(node) == &recordClass; };
        for (const Triple &value : m_source.graph().triplesOf(agent)) {
            const Field *field = recordClass.field(value.predicate);
            if (!field || !field->isUnique)
                continue;
            const Graph::Terms holders = m_records.graph().subjects(value.predicate, value.object);
            if (const auto holder = std::ranges::find_if(holders, isAlike); holder != holders.end())
                return *holder;
        }
        const QList<size_t> wanted = sortedTraits(BlankContents(m_source.graph()), agent);
        const BlankContents contents(m_records.graph());
        for (const Term node : m_records.graph().subjects()) {
            if (isAlike(node) && sortedTraits(contents, node) == wanted)
                return node;
        }
        return {};
    }

    const Records &m_records;
    const Records m_source;
    const Term m_record;
    QHash<Term, Term> m_nodes;
    QList<Term> m_open;
};

} // namespace

NewRecord valueFromTemplate(const Records &records, const RecordTemplate &source)
{
    return TemplateUse(records, source).make(false);
}

NewRecord recordFromTemplate(const Records &records, const RecordTemplate &source, Term near)
{
    NewRecord made = TemplateUse(records, source).make(true);
    const RecordClass *recordClass = source.classIn(records.profile());
    if (recordClass && !made.edit.isEmpty())
        made.edit.append(placedNear(records, *recordClass, made.node, near));
    return made;
}

} // namespace steward
