#include "tests/support/fdp/standinadditions.h"

#include <QCryptographicHash>

namespace steward::testing::standin {
namespace {

bool isCatalogue(const Record &record)
{
    return record.type->prefix == "catalog";
}

void addIdentifier(Record &record)
{
    const Term node = Term::iri(record.iri.text() + "#identifier");
    setValues(record.graph, record.iri, fdpo("metadataIdentifier"), {node});
    record.graph.add({node, rdf::type, Term::iri("http://purl.org/spar/datacite/Identifier")});
    setValues(record.graph, node, dct("identifier"), {Term::literal(record.iri.utf8())});
}

void addDefaults(Record &record)
{
    const auto addIfAbsent = [&record](Term property, Term value) {
        return !record.graph.object(record.iri, property)
               && record.graph.add({record.iri, property, value});
    };
    addIfAbsent(dct("license"), Term::iri("http://purl.org/NET/rdflicense/cc-zero1.0"));
    addIfAbsent(dct("language"), Term::iri("http://id.loc.gov/vocabulary/iso639-1/en"));
    const Term rights = Term::iri(record.iri.text() + "#accessRights");
    if (addIfAbsent(dct("accessRights"), rights)) {
        record.graph.add({rights, rdf::type, dct("RightsStatement")});
        record.graph.add({rights, dct("description"), Term::literal("Access is unrestricted")});
    }
}

void addMetrics(Record &record)
{
    const Term refersTo = sio("SIO_000628");
    const Term isAbout = sio("SIO_000332");
    for (const Term subject : record.graph.subjects()) {
        setValues(record.graph, subject, refersTo, {});
        setValues(record.graph, subject, isAbout, {});
    }
    for (const QByteArray metric :
         {"https://example.org/metric/F1", "https://example.org/metric/A1"}) {
        const QString hash = QCryptographicHash::hash(metric, QCryptographicHash::Md5).toHex();
        const Term node = Term::iri(record.iri.text() + "/metrics/" + hash);
        record.graph.add({record.iri, refersTo, node});
        record.graph.add({node, isAbout, Term::iri(metric.toStdString())});
        record.graph.add({node, refersTo, Term::iri(metric.toStdString())});
    }
}

void addContainer(Graph &graph, const Store &store, const Record &record, const Type::Child &child)
{
    const Term container = Term::iri(store.root().text() + '/' + child.prefix + '/');
    graph.add({container, rdf::type, ldp("DirectContainer")});
    graph.add({container, dct("title"), Term::literal(typeWithPrefix(child.prefix)->name + 's')});
    graph.add({container, ldp("membershipResource"), record.iri});
    graph.add({container, ldp("hasMemberRelation"), child.relation});
    for (const Term member : record.graph.objects(record.iri, child.relation))
        graph.add({container, ldp("contains"), member});
}

void addThemes(Graph &graph, const Store &store, const Record &catalogue)
{
    for (const Term iri : catalogue.graph.objects(catalogue.iri, dcat("dataset"))) {
        for (const Term theme : store.find(iri)->graph.objects(iri, dcat("theme")))
            graph.add({catalogue.iri, dcat("themeTaxonomy"), theme});
    }
}

} // namespace

void addOnWriting(Record &record, Term issued)
{
    setValues(record.graph, record.iri, rdf::type, record.type->classes);
    addIdentifier(record);
    if (!record.title().isEmpty())
        setValues(record.graph, record.iri, rdfs::label, {Term::literal(record.title())});
    setValues(record.graph, record.iri, fdpo("metadataIssued"), {issued});
    if (isCatalogue(record)) {
        setValues(record.graph, record.iri, dct("issued"), {issued});
        setValues(record.graph, record.iri, dcat("themeTaxonomy"), {});
    }
    addDefaults(record);
    addMetrics(record);
}

void markModified(Record &record, Term time)
{
    setValues(record.graph, record.iri, fdpo("metadataModified"), {time});
    if (isCatalogue(record))
        setValues(record.graph, record.iri, dct("modified"), {time});
}

Graph servedGraph(const Store &store, const Record &record, bool showsDrafts)
{
    Graph graph = record.graph;
    for (const Type::Child &child : record.type->children) {
        addContainer(graph, store, record, child);
        for (const Term member : record.graph.objects(record.iri, child.relation)) {
            if (!showsDrafts && !store.find(member)->isPublished)
                graph.apply({{{record.iri, child.relation, member}}});
        }
    }
    if (isCatalogue(record))
        addThemes(graph, store, record);
    const Term profile = Term::iri(store.root().text() + "/profile/" + record.type->uuid());
    graph.add({record.iri, dct("conformsTo"), profile});
    graph.add({profile, rdfs::label, Term::literal(record.type->name + " Profile")});
    if (record.iri == store.root()) {
        graph.add(
            {record.iri, fdpo("fdpSoftwareVersion"), Term::literal("FAIR Data Point:1.20.3")});
        graph.add({record.iri, dcat("endpointURL"), record.iri});
    }
    return graph;
}

} // namespace steward::testing::standin
