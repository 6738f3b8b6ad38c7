#include "core/document/recordedits.h"

#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/profile/typedaddress.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"

#include <QUuid>

namespace steward {
namespace {

/// Where the file's own records have their IRIs; empty where that is not ours to add to.
QString namespaceInUse(const Records &records)
{
    static const QRegularExpression own(
        R"(\A(?!https?://(?:dx\.)?(?:doi\.org|hdl\.handle\.net))https?://[^/?#]+[^?]*[/#](?=[^/#]+/?\z))");
    for (const Term subject : records.graph().subjects()) {
        const RecordClass *recordClass = subject.isIri() && subject.utf8().starts_with("http")
                                             ? records.classOf(subject)
                                             : nullptr;
        if (recordClass && recordClass->role == Role::Main) {
            if (const QRegularExpressionMatch match = own.match(subject.text()); match.hasMatch())
                return match.captured();
        }
    }
    return {};
}

Term containingProperty(const Records &records, Term container, const RecordClass &child)
{
    if (const RecordClass *recordClass = records.classOf(container)) {
        for (const Field &field : recordClass->fields) {
            if (field.contains
                && std::ranges::any_of(
                    field.targets, [&](const RecordClass *target) { return child.isA(*target); }))
                return field.property();
        }
    }
    return {};
}

Term containerFor(const Records &records, const RecordClass &recordClass, Term near)
{
    // A second catalogue is a sibling of the first, though one may contain another.
    const auto canContain = [&](Term node) {
        return records.classOf(node) != &recordClass
               && containingProperty(records, node, recordClass);
    };
    QSet<Term> seen;
    for (Term node = near; node && !seen.contains(node);
         node = containersOf(records, node).value(0).subject) {
        if (canContain(node))
            return node;
        seen.insert(node);
    }
    Term only;
    for (const Term node : records.graph().subjects()) {
        if (canContain(node) && std::exchange(only, node))
            return {};
    }
    return only;
}

QList<Triple> linksTo(const Graph &graph, Term record)
{
    QList<Triple> links = graph.triplesTo(record);
    links.removeIf([](const Triple &link) { return namesWebPage(link.predicate, link.object); });
    return links;
}

/// Whether the object of `link` exists only as a part of its subject.
bool isOwnedThrough(const Records &records, const Triple &link)
{
    if (records.graph().referenceCount(link.object) != 1
        || records.graph().outgoing(link.object).empty())
        return link.object.isBlank() && records.graph().referenceCount(link.object) == 1;
    const RecordClass *partClass = records.classOf(link.object);
    if (partClass && partClass->startsFile)
        return false;
    const Field *field = records.fieldOf(link.subject, link.predicate);
    return link.object.isBlank() || (field && field->contains)
           || (partClass && partClass->role == Role::Part);
}

} // namespace

// Random rather than counted, so that two files in one namespace never make the same IRI.
Term mintIri(const Records &records, const RecordClass *recordClass)
{
    const QString uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
    const QString start = namespaceInUse(records);
    if (start.isEmpty())
        return Term::iri(QString("urn:uuid:" + uuid));
    const QString kind =
        recordClass && recordClass->iri ? localName(recordClass->iri).toLower() : "record";
    return Term::iri(QString(start + kind + u'-' + uuid.left(8)));
}

QList<Term> withParts(const Records &records, Term record)
{
    QList<Term> nodes{record};
    for (qsizetype index = 0; index < nodes.size(); ++index) {
        for (const Triple &link : records.graph().triplesOf(nodes[index])) {
            if (link.object != record && isOwnedThrough(records, link))
                nodes.append(link.object);
        }
    }
    return nodes;
}

bool namesWebPage(Term property, Term value)
{
    return value.isIri() && glossary().object(property, st("webPage"));
}

bool isDescribedAddress(const Graph &graph, Term node)
{
    return node.isIri()
           && std::ranges::any_of(graph.outgoing(node), [](const Graph::Property &property) {
                  return property.predicate != rdf::type;
              });
}

QList<Triple> startingTriples(const RecordClass &recordClass, Term node)
{
    QList<Triple> triples;
    for (const Term type : QList{recordClass.iri} + recordClass.parents) {
        if (type)
            triples.append({node, rdf::type, type});
    }
    for (const Field &field : recordClass.fields) {
        for (const Term value : field.defaults)
            triples.append({node, field.property(), value});
    }
    return triples;
}

NewRecord addRecord(const Records &records, const RecordClass &recordClass, Term near)
{
    const Term node = mintIri(records, &recordClass);
    Edit edit{.added = startingTriples(recordClass, node)};
    edit.append(placedNear(records, recordClass, node, near));
    return {node, edit};
}

Edit placedNear(const Records &records, const RecordClass &recordClass, Term node, Term near)
{
    Edit edit;
    if (const Term container = near ? containerFor(records, recordClass, near) : Term())
        edit.added.append({container, containingProperty(records, container, recordClass), node});
    return edit;
}

NewRecord duplicateRecord(const Records &records, Term record)
{
    const RecordClass *recordClass = records.classOf(record);
    const QList<Term> nodes = withParts(records, record);
    QHash<Term, Term> copies;
    for (const Term node : nodes)
        copies.insert(node, node.isBlank() && node != record
                                ? Term::blank()
                                : mintIri(records, records.classOf(node)));

    Edit edit;
    QSet<Term> leftOut;
    for (const Term node : nodes) {
        for (auto [subject, predicate, object] : records.graph().triplesOf(node)) {
            const Field *field =
                node == record && recordClass ? recordClass->field(predicate) : nullptr;
            if (leftOut.contains(node) || (field && field->isUnique)) {
                leftOut.insert(object == record ? Term() : object);
                continue;
            }
            if (field && object.isLiteral() && recordClass->titleProperties.contains(predicate))
                object = Term::tagged(Tr::tr("%1 (copy)").arg(object.text()), object.language());
            edit.added.append(
                {copies[subject], predicate,
                 namesWebPage(predicate, object) ? object : copies.value(object, object)});
        }
    }
    for (const Triple &link : containersOf(records, record))
        edit.added.append({link.subject, link.predicate, copies[record]});
    return {copies[record], edit};
}

Deletion deleteRecord(const Records &records, Term record)
{
    Deletion deletion{{.removed = linksTo(records.graph(), record)}};
    for (const Term node : withParts(records, record)) {
        deletion.edit.removed += records.graph().triplesOf(node);
        deletion.otherRecords += node != record && records.isRecord(node) ? 1 : 0;
    }
    deletion.edit = withOrphansRemoved(records, deletion.edit);
    return deletion;
}

Result<NewRecord> renameRecord(const Records &records, Term record, const QString &typedIri)
{
    const QString text = typedIri.trimmed();
    const bool isFragment = text.startsWith(u'#') && text == encodedIri(text);
    const Term iri = isFragment ? Term::iri(text) : readWebAddress(text);
    if (!iri)
        return Error{
            Tr::tr("'%1' is not an address. Write it as https://example.org/dataset/1.").arg(text)};
    if (iri != record && !records.graph().outgoing(iri).empty())
        return Error{Tr::tr("The record '%1' has this address already. Choose another.")
                         .arg(records.nameOf(iri))};

    return NewRecord{iri, replacedEverywhere(records.graph(), record, iri)};
}

Edit replacedEverywhere(const Graph &graph, Term from, Term to)
{
    const auto renamed = [&](Term term) { return term == from ? to : term; };
    Edit edit{.removed = graph.triplesOf(from) + linksTo(graph, from)};
    for (const auto &[subject, predicate, object] : std::as_const(edit.removed))
        edit.added.append({renamed(subject), predicate,
                           namesWebPage(predicate, object) ? object : renamed(object)});
    return edit;
}

Edit withOrphansRemoved(const Records &records, Edit edit)
{
    const Graph &graph = records.graph();
    QHash<Term, qsizetype> change;
    for (const Triple &triple : std::as_const(edit.added))
        ++change[triple.object];
    QSet<Triple> counted;
    for (qsizetype index = 0; index < edit.removed.size(); ++index) {
        const Triple triple = edit.removed[index];
        if (!triple.object.isBlank() || !graph.contains(triple) || counted.contains(triple))
            continue;
        counted.insert(triple);
        const RecordClass *recordClass = records.classOf(triple.object);
        if (graph.referenceCount(triple.object) + --change[triple.object] == 0
            && (!recordClass || recordClass->role != Role::Main))
            edit.removed += graph.triplesOf(triple.object);
    }
    return edit;
}

QList<Triple> containersOf(const Records &records, Term record)
{
    QList<Triple> links = records.graph().triplesTo(record);
    links.removeIf([&](const Triple &link) {
        const Field *field = records.fieldOf(link.subject, link.predicate);
        return !field || !field->contains;
    });
    return links;
}

} // namespace steward
