#pragma once

#include "core/rdf/graph.h"
#include "tests/support/fdp/standintypes.h"

#include <QDateTime>

#include <list>

namespace steward::testing::standin {

struct Record
{
    Term iri;
    const Type *type = nullptr;
    Graph graph;
    QString owner;
    bool isPublished = false;

    Term parent() const;
    QString title() const;
    QList<Term> children() const;
};

/// The server takes the first match on any subject.
Term firstObject(const Graph &graph, Term property);
void setValues(Graph &graph, Term subject, Term property, const QList<Term> &values);

/// The records, and the links and timestamps that the server keeps between them.
class Store
{
public:
    explicit Store(const QString &persistentUrl);

    Term root() const { return m_records.front().iri; }
    /// The root first, then in the order of creation.
    const std::list<Record> &records() const { return m_records; }
    Record *find(Term iri);
    const Record *find(Term iri) const;

    const Record &create(const Record &record);
    void replace(Record &record, const Graph &graph);
    /// With its linked descendants.
    void remove(Term iri);

private:
    void finishWriting(Record &record, Term issued);
    /// Never the same twice, however quick the requests are.
    Term now();

    std::list<Record> m_records;
    QDateTime m_lastWrite;
};

} // namespace steward::testing::standin
