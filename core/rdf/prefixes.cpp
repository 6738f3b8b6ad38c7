#include "core/rdf/prefixes.h"

#include "core/rdf/iri.h"

#include <algorithm>
#include <cctype>

namespace steward {
namespace {

/// Turtle allows more, with escapes; a careful writer uses the whole IRI for those.
bool isPlainName(std::string_view name)
{
    return !name.starts_with('-') && !name.starts_with('.') && !name.ends_with('.')
           && std::ranges::all_of(name, [](uchar byte) {
                  return (byte < 0x80 && std::isalnum(byte)) || byte == '_' || byte == '-'
                         || byte == '.';
              });
}

} // namespace

const Prefixes &wellKnownPrefixes()
{
    static const Prefixes prefixes{
        {"adms", "http://www.w3.org/ns/adms#"},
        {"cnt", "http://www.w3.org/2011/content#"},
        {"cr", "http://mlcommons.org/croissant/"},
        {"csvw", "http://www.w3.org/ns/csvw#"},
        {"dc", "http://purl.org/dc/elements/1.1/"},
        {"dcat", "http://www.w3.org/ns/dcat#"},
        {"dcatap", "http://data.europa.eu/r5r/"},
        {"dcatapit", "http://dati.gov.it/onto/dcatapit#"},
        {"dcatde", "http://dcat-ap.de/def/dcatde/"},
        {"dct", "http://purl.org/dc/terms/"},
        {"dcterms", "http://purl.org/dc/terms/"},
        {"dpv", "https://w3id.org/dpv#"},
        {"dqv", "http://www.w3.org/ns/dqv#"},
        {"eli", "http://data.europa.eu/eli/ontology#"},
        {"epos", "https://www.epos-eu.org/epos-dcat-ap#"},
        {"foaf", "http://xmlns.com/foaf/0.1/"},
        {"geo", "http://www.opengis.net/ont/geosparql#"},
        {"geodcatap", "http://data.europa.eu/930/"},
        {"geosparql", "http://www.opengis.net/ont/geosparql#"},
        {"gsp", "http://www.opengis.net/ont/geosparql#"},
        {"healthdcatap", "http://healthdataportal.eu/ns/health#"},
        {"hydra", "http://www.w3.org/ns/hydra/core#"},
        {"ldp", "http://www.w3.org/ns/ldp#"},
        {"locn", "http://www.w3.org/ns/locn#"},
        {"oa", "http://www.w3.org/ns/oa#"},
        {"odrl", "http://www.w3.org/ns/odrl/2/"},
        {"odrs", "http://schema.theodi.org/odrs#"},
        {"org", "http://www.w3.org/ns/org#"},
        {"owl", "http://www.w3.org/2002/07/owl#"},
        {"prov", "http://www.w3.org/ns/prov#"},
        {"qb", "http://purl.org/linked-data/cube#"},
        {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
        {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
        {"schema", "http://schema.org/"},
        {"sh", "http://www.w3.org/ns/shacl#"},
        {"skos", "http://www.w3.org/2004/02/skos/core#"},
        {"skosxl", "http://www.w3.org/2008/05/skos-xl#"},
        {"spdx", "http://spdx.org/rdf/terms#"},
        {"time", "http://www.w3.org/2006/time#"},
        {"vcard", "http://www.w3.org/2006/vcard/ns#"},
        {"xsd", "http://www.w3.org/2001/XMLSchema#"},
    };
    return prefixes;
}

std::string namespaceOf(std::string_view name, const Prefixes &prefixes)
{
    const auto found = std::ranges::find(prefixes, name, &Prefix::name);
    return found == prefixes.end() ? std::string() : found->iri;
}

const Prefix *bestPrefix(std::string_view iri, const Prefixes &prefixes)
{
    const Prefix *best = nullptr;
    for (const Prefix &prefix : prefixes) {
        if (iri.starts_with(prefix.iri) && (!best || prefix.iri.size() > best->iri.size())
            && isPlainName(iri.substr(prefix.iri.size())))
            best = &prefix;
    }
    return best;
}

QString compactName(Term iri, const Prefixes &own)
{
    const Prefix *prefix = bestPrefix(iri.utf8(), own);
    if (!prefix)
        prefix = bestPrefix(iri.utf8(), wellKnownPrefixes());
    if (!prefix)
        return iri.text();
    return QString::fromStdString(
        (prefix->name + ':').append(iri.utf8().substr(prefix->iri.size())));
}

Term expandName(const QString &name, const Prefixes &own)
{
    std::string text = name.trimmed().toStdString();
    if (text.starts_with('<') && text.ends_with('>'))
        text = text.substr(1, text.size() - 2);
    const size_t colon = text.find(':');
    if (colon == std::string::npos || std::ranges::any_of(text, isForbiddenInIri))
        return {};
    for (const Prefixes *prefixes : {&own, &wellKnownPrefixes()}) {
        const std::string iri = namespaceOf(std::string_view(text).substr(0, colon), *prefixes);
        if (!iri.empty())
            return Term::iri(iri + text.substr(colon + 1));
    }
    // Anything else with a colon is more likely an unknown prefix than a rare scheme.
    const bool isAddress = text.find("://") == colon || text.starts_with("urn:");
    return isAddress && isAbsoluteIri(text) ? Term::iri(text) : Term();
}

} // namespace steward
