#include "core/rdf/graph.h"

#include "core/rdf/namespaces.h"

#include <QSet>

#include <algorithm>

namespace steward {
namespace {

using TermPair = std::pair<Term, Term>;

Graph::Terms valuesIn(std::span<const Graph::Property> properties, Term predicate)
{
    for (const Graph::Property &property : properties) {
        if (property.predicate == predicate)
            return {property.values.data(), size_t(property.values.size())};
    }
    return {};
}

template <typename Properties>
QVarLengthArray<Term, 1> &valuesFor(Properties &properties, Term predicate)
{
    const auto found = std::ranges::find(properties, predicate, &Graph::Property::predicate);
    return found != properties.end() ? found->values
                                     : properties.emplace_back(Graph::Property{predicate}).values;
}

template <typename Properties>
void dropEmpty(Properties &properties)
{
    // Qt 6.4 leaks the buffer of a QVarLengthArray that another is moved into, as erasing does.
    for (Graph::Property &entry : properties) {
        if (entry.values.isEmpty())
            entry.values.squeeze();
    }
    const auto isEmpty = [](const Graph::Property &entry) { return entry.values.isEmpty(); };
    properties.erase(std::remove_if(properties.begin(), properties.end(), isEmpty),
                     properties.end());
}

} // namespace

bool Graph::contains(const Triple &triple) const
{
    // One side is nearly always short: a catalogue has many datasets, a dataset few catalogues.
    const Terms forward = objects(triple.subject, triple.predicate);
    if (forward.size() <= 8)
        return holds(forward, triple.object);
    const Terms backward = subjects(triple.predicate, triple.object);
    return forward.size() < backward.size() ? holds(forward, triple.object)
                                            : holds(backward, triple.subject);
}

bool Graph::add(const Triple &triple)
{
    return insert(triple, -1);
}

void Graph::addAll(const Graph &other)
{
    for (const Triple &triple : other.triples())
        add(triple);
}

bool Graph::insert(const Triple &triple, qsizetype position)
{
    std::vector<Property> &outgoing = findOrAdd(triple.subject).outgoing;
    if (outgoing.empty())
        outgoing.reserve(4);
    auto &values = valuesFor(outgoing, triple.predicate);
    if (!values.isEmpty() && contains(triple))
        return false;
    if (position < 0 || position >= values.size())
        values.append(triple.object);
    else
        values.insert(position, triple.object);
    valuesFor(findOrAdd(triple.object).incoming, triple.predicate).append(triple.subject);
    ++m_size;
    return true;
}

Edit Graph::apply(const Edit &edit)
{
    const QSet<Triple> staying(edit.added.begin(), edit.added.end());
    QList<Triple> leaving = edit.removed;
    leaving.removeIf([&](const Triple &triple) { return staying.contains(triple); });

    Edit inverse;
    removeAll(leaving, inverse);

    QHash<TermPair, QList<qsizetype>> vacated;
    for (const Triple &triple : std::as_const(inverse.added))
        vacated[{triple.subject, triple.predicate}].append(inverse.positions.value(triple));
    for (const Triple &triple : edit.added) {
        if (contains(triple))
            continue;
        qsizetype position = edit.positions.value(triple, -1);
        const auto places = vacated.find({triple.subject, triple.predicate});
        if (position < 0 && places != vacated.end() && !places->isEmpty())
            position = places->takeFirst();
        insert(triple, position);
        inverse.removed.append(triple);
    }
    for (const Triple &triple : std::as_const(inverse.added)) {
        dropEmpty(findOrAdd(triple.subject).outgoing);
        dropEmpty(findOrAdd(triple.object).incoming);
    }
    return inverse;
}

// Passes over each touched list once, so that removing thousands of triples stays linear.
void Graph::removeAll(const QList<Triple> &triples, Edit &inverse)
{
    QSet<Triple> leaving;
    QList<Triple> present;
    for (const Triple &triple : triples) {
        if (contains(triple)) {
            leaving.insert(triple);
            present.append(triple);
        }
    }
    // Fixes take one value at a time out of long lists, where hashing every other one adds up.
    const auto isLeaving = [&, isAlone = present.size() == 1](const Triple &candidate) {
        return isAlone ? candidate == present.constFirst() : leaving.contains(candidate);
    };
    QSet<TermPair> sweptForward;
    QSet<TermPair> sweptBackward;
    for (const Triple &triple : std::as_const(present)) {
        if (!sweptForward.contains({triple.subject, triple.predicate})) {
            sweptForward.insert({triple.subject, triple.predicate});
            auto &values = valuesFor(findOrAdd(triple.subject).outgoing, triple.predicate);
            qsizetype kept = 0;
            for (qsizetype position = 0; position < values.size(); ++position) {
                const Triple candidate{triple.subject, triple.predicate, values[position]};
                if (isLeaving(candidate)) {
                    inverse.added.append(candidate);
                    inverse.positions.insert(candidate, position);
                } else {
                    values[kept++] = values[position];
                }
            }
            values.resize(kept);
        }
        if (!sweptBackward.contains({triple.predicate, triple.object})) {
            sweptBackward.insert({triple.predicate, triple.object});
            valuesFor(findOrAdd(triple.object).incoming, triple.predicate).removeIf([&](Term from) {
                return isLeaving({from, triple.predicate, triple.object});
            });
        }
    }
    m_size -= leaving.size();
}

Graph::Terms Graph::objects(Term subject, Term predicate) const
{
    return valuesIn(outgoing(subject), predicate);
}

Term Graph::object(Term subject, Term predicate) const
{
    const Terms all = objects(subject, predicate);
    return all.empty() ? Term() : all.front();
}

Graph::Terms Graph::subjects(Term predicate, Term object) const
{
    return valuesIn(incoming(object), predicate);
}

std::span<const Graph::Property> Graph::outgoing(Term subject) const
{
    const Node *node = find(subject);
    return node ? node->outgoing : std::span<const Property>();
}

std::span<const Graph::Property> Graph::incoming(Term object) const
{
    const Node *node = find(object);
    return node ? std::span(node->incoming.data(), node->incoming.size())
                : std::span<const Property>();
}

qsizetype Graph::referenceCount(Term object) const
{
    qsizetype count = 0;
    for (const Property &property : incoming(object))
        count += property.values.size();
    return count;
}

bool Graph::mentions(Term term) const
{
    return !outgoing(term).empty() || !incoming(term).empty();
}

QList<Term> Graph::subjects() const
{
    QList<Term> all;
    for (const Node &node : m_nodes) {
        if (!node.outgoing.empty())
            all.append(node.term);
    }
    return all;
}

QList<Triple> Graph::triples() const
{
    QList<Triple> all;
    all.reserve(m_size);
    for (const Node &node : m_nodes) {
        for (const Property &property : node.outgoing) {
            for (const Term value : property.values)
                all.append({node.term, property.predicate, value});
        }
    }
    return all;
}

QList<Triple> Graph::triplesOf(Term subject) const
{
    QList<Triple> all;
    for (const Property &property : outgoing(subject)) {
        for (const Term value : property.values)
            all.append({subject, property.predicate, value});
    }
    return all;
}

QList<Triple> Graph::triplesTo(Term object) const
{
    QList<Triple> all;
    for (const Property &property : incoming(object)) {
        for (const Term subject : property.values)
            all.append({subject, property.predicate, object});
    }
    return all;
}

QList<Term> Graph::list(Term head) const
{
    QList<Term> items;
    QSet<Term> seen;
    for (Term cell = head; cell && !seen.contains(cell); cell = object(cell, rdf::rest)) {
        const Term item = object(cell, rdf::first);
        if (!item)
            break;
        seen.insert(cell);
        items.append(item);
    }
    return items;
}

const Graph::Node *Graph::find(Term term) const
{
    const quint32 position = m_positions.value(term);
    return position == 0 ? nullptr : &m_nodes[position - 1];
}

Graph::Node &Graph::findOrAdd(Term term)
{
    quint32 &position = m_positions[term];
    if (position == 0) {
        m_nodes.emplace_back().term = term;
        position = quint32(m_nodes.size());
    }
    return m_nodes[position - 1];
}

} // namespace steward
