#include "tests/support/fdp/standinstore.h"

#include "tests/support/fdp/standinadditions.h"

namespace steward::testing::standin {

Term firstObject(const Graph &graph, Term property)
{
    for (const Term subject : graph.subjects()) {
        if (const Term object = graph.object(subject, property))
            return object;
    }
    return {};
}

void setValues(Graph &graph, Term subject, Term property, const QList<Term> &values)
{
    Edit edit;
    for (const Term old : graph.objects(subject, property))
        edit.removed.append({subject, property, old});
    graph.apply(edit);
    for (const Term value : values)
        graph.add({subject, property, value});
}

Term Record::parent() const
{
    return type->prefix.isEmpty() ? Term() : firstObject(graph, dct("isPartOf"));
}

QString Record::title() const
{
    return firstObject(graph, dct("title")).text();
}

QList<Term> Record::children() const
{
    QList<Term> all;
    for (const Type::Child &child : type->children)
        all += toList(graph.objects(iri, child.relation));
    return all;
}

Store::Store(const QString &persistentUrl)
    : m_lastWrite(QDateTime::currentDateTimeUtc())
{
    Record record{.iri = Term::iri(persistentUrl), .type = typeWithPrefix({}), .isPublished = true};
    record.graph.add({record.iri, dct("title"), Term::literal("My FAIR Data Point")});
    create(record);
}

Record *Store::find(Term iri)
{
    const auto found = std::ranges::find(m_records, iri, &Record::iri);
    return found == m_records.end() ? nullptr : &*found;
}

const Record *Store::find(Term iri) const
{
    const auto found = std::ranges::find(m_records, iri, &Record::iri);
    return found == m_records.end() ? nullptr : &*found;
}

const Record &Store::create(const Record &record)
{
    finishWriting(m_records.emplace_back(record), now());
    return m_records.back();
}

void Store::replace(Record &record, const Graph &graph)
{
    const Term issued = record.graph.object(record.iri, fdpo("metadataIssued"));
    record.graph = graph;
    finishWriting(record, issued);
}

void Store::remove(Term iri)
{
    const Record *record = find(iri);
    if (!record)
        return;
    const QList<Term> children = record->children();
    if (Record *parent = find(record->parent()))
        parent->graph.apply({{{parent->iri, parent->type->relationTo(*record->type), iri}}});
    m_records.remove_if([iri](const Record &other) { return other.iri == iri; });
    for (const Term child : children)
        remove(child);
}

void Store::finishWriting(Record &record, Term issued)
{
    const Term modified = now();
    addOnWriting(record, issued);
    if (Record *parent = find(record.parent()))
        parent->graph.add({parent->iri, parent->type->relationTo(*record.type), record.iri});
    for (Record *renewed = &record; renewed; renewed = find(renewed->parent()))
        markModified(*renewed, modified);
}

Term Store::now()
{
    m_lastWrite = std::max(m_lastWrite.addMSecs(1), QDateTime::currentDateTimeUtc());
    return Term::literal(m_lastWrite.toString(Qt::ISODateWithMs), xsd::dateTime);
}

} // namespace steward::testing::standin
