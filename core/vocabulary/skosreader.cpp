#include "core/vocabulary/skosreader.h"

#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"

#include <algorithm>

namespace steward {
namespace {

namespace skos {
constexpr Namespace ns{"http://www.w3.org/2004/02/skos/core#"};
const Term conceptType = ns("Concept");
const Term schemeType = ns("ConceptScheme");
const Term inScheme = ns("inScheme");
const Term topConceptOf = ns("topConceptOf");
const Term hasTopConcept = ns("hasTopConcept");
const Term prefLabel = ns("prefLabel");
const Term altLabel = ns("altLabel");
const Term notation = ns("notation");
const Term broader = ns("broader");
const Term narrower = ns("narrower");
} // namespace skos

namespace skosxl {
constexpr Namespace ns{"http://www.w3.org/2008/05/skos-xl#"};
const Term prefLabel = ns("prefLabel");
const Term altLabel = ns("altLabel");
const Term literalForm = ns("literalForm");
} // namespace skosxl

const Term owlDeprecated = Term::iri("http://www.w3.org/2002/07/owl#deprecated");
const Term owlVersionInfo = Term::iri("http://www.w3.org/2002/07/owl#versionInfo");
const Term euDeprecated = Term::iri("http://publications.europa.eu/ontology/authority/deprecated");
const Term schemeTitle = Term::iri("http://purl.org/dc/terms/title");

/// "nl" for a label in nl-BE.
QString primaryLanguage(Term label)
{
    return label.language().section(u'-', 0, 0).toLower();
}

QString labelIn(const QList<Term> &labels, const QString &language)
{
    const auto found = std::ranges::find(labels, language, primaryLanguage);
    return found == labels.end() ? QString() : found->text().simplified();
}

/// English, else whatever is most likely to be understood.
QString mainLabel(const QList<Term> &labels)
{
    for (const char *language : {"en", "", "nl"}) {
        if (QString label = labelIn(labels, language); !label.isEmpty())
            return label;
    }
    return labels.value(0).text().simplified();
}

QList<Term> labelsOf(const Graph &graph, Term node, Term plain, Term extended = {})
{
    QList<Term> labels = toList(graph.objects(node, plain));
    for (const Term label : graph.objects(node, extended))
        labels += toList(graph.objects(label, skosxl::literalForm));
    labels.removeIf([](Term label) { return !label.isLiteral() || label.utf8().empty(); });
    return labels;
}

QList<Term> preferredLabels(const Graph &graph, Term node)
{
    return labelsOf(graph, node, skos::prefLabel, skosxl::prefLabel)
           + labelsOf(graph, node, rdfs::label) + labelsOf(graph, node, schemeTitle);
}

bool isOfferedConcept(const Graph &graph, Term node)
{
    const Graph::Terms types = graph.objects(node, rdf::type);
    // OP_DATPRO is the EU's placeholder for provisional data. DPV types its properties as concepts.
    if (!node.isIri() || node.utf8().ends_with("/OP_DATPRO") || holds(types, rdf::ns("Property")))
        return false;
    if (holds(types, skos::conceptType) || graph.object(node, skos::topConceptOf)
        || graph.object(node, skos::broader) || !graph.subjects(skos::narrower, node).empty()
        || !graph.subjects(skos::hasTopConcept, node).empty())
        return true;
    return graph.object(node, skos::inScheme) && !graph.object(node, skosxl::literalForm)
           && !holds(types, skos::schemeType) && !holds(types, skos::ns("Collection"));
}

bool isDeprecated(const Graph &graph, Term node)
{
    return std::ranges::any_of(QList{owlDeprecated, euDeprecated}, [&](Term flag) {
        const QString value = graph.object(node, flag).text().trimmed();
        return value == u"true" || value == u"1";
    });
}

Concept readConcept(const Graph &graph, Term node)
{
    const QList<Term> labels = preferredLabels(graph, node);
    const QList<Term> notations = labelsOf(graph, node, skos::notation);
    Concept choice{.iri = node,
                   .code = notations.size() == 1 ? notations.first().text() : localName(node),
                   .english = mainLabel(labels),
                   .dutch = labelIn(labels, "nl"),
                   .deprecated = isDeprecated(graph, node)};
    for (const Term name : labelsOf(graph, node, skos::altLabel, skosxl::altLabel) + notations) {
        const QString language = primaryLanguage(name);
        if (language.isEmpty() || language == u"en" || language == u"nl")
            choice.otherNames.append(name.text().simplified());
    }
    choice.otherNames.removeDuplicates();
    return choice;
}

/// Gives each concept its first parent that is in the list and that does not close a ring.
void linkParents(const Graph &graph, QList<Concept> &concepts)
{
    QHash<Term, Term> parents;
    for (const Concept &choice : std::as_const(concepts))
        parents.insert(choice.iri, {});
    for (Concept &choice : concepts) {
        const auto canBeParent = [&](Term candidate) {
            Term ancestor = candidate;
            while (ancestor && ancestor != choice.iri)
                ancestor = parents.value(ancestor);
            return !ancestor && parents.contains(candidate);
        };
        const QList<Term> candidates = toList(graph.objects(choice.iri, skos::broader))
                                       + toList(graph.subjects(skos::narrower, choice.iri));
        const auto parent = std::ranges::find_if(candidates, canBeParent);
        if (parent != candidates.end())
            parents[choice.iri] = choice.broader = *parent;
    }
}

} // namespace

Result<SkosList> readSkos(const Graph &graph)
{
    SkosList list;
    for (const Term node : graph.subjects()) {
        if (isOfferedConcept(graph, node))
            list.concepts.append(readConcept(graph, node));
    }
    if (list.concepts.isEmpty())
        return Error{Tr::tr("This is not a list of choices: it holds no SKOS concepts.")};
    if (std::ranges::all_of(list.concepts, &QString::isEmpty, &Concept::english))
        return Error{Tr::tr("None of the choices in this list has a name (skos:prefLabel).")};
    linkParents(graph, list.concepts);

    list.scheme = toList(graph.subjects(rdf::type, skos::schemeType)).value(0);
    const QList<Term> labels = preferredLabels(graph, list.scheme);
    list.english = mainLabel(labels);
    list.dutch = labelIn(labels, "nl");
    list.version = graph.object(list.scheme, owlVersionInfo).text();
    return list;
}

} // namespace steward
