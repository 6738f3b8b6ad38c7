#include "core/bulk/agenttraits.h"

#include "core/rdf/namespaces.h"

#include <QRegularExpression>

namespace steward {
namespace {

constexpr Namespace foafTerms{"http://xmlns.com/foaf/0.1/"};
constexpr Namespace vcardTerms{"http://www.w3.org/2006/vcard/ns#"};

const QHash<Term, Term> &agentFamilies()
{
    static const QHash<Term, Term> families = [] {
        QHash<Term, Term> all;
        for (const char *name : {"Agent", "Person", "Organization", "Group"})
            all.insert(foafTerms(name), foafTerms("Agent"));
        for (const char *name : {"Kind", "Individual", "Organization", "Group"})
            all.insert(vcardTerms(name), vcardTerms("Kind"));
        for (const char *name : {"schema:Person", "schema:Organization", "schema:ContactPoint"})
            all.insert(expandName(name), expandName(name));
        return all;
    }();
    return families;
}

Term familyOf(const Records &records, Term node)
{
    const QHash<Term, Term> &families = agentFamilies();
    QList<Term> types = toList(records.graph().objects(node, rdf::type));
    if (const RecordClass *recordClass = records.classOf(node))
        types += QList{recordClass->iri} + recordClass->parents;
    const auto known =
        std::ranges::find_if(types, [&](Term type) { return families.contains(type); });
    return known == types.end() ? Term() : families.value(*known);
}

/// Without what the same value is written with and without.
QString comparable(const QString &text)
{
    static const QRegularExpression trimmings(R"(\A(mailto:|https?://(www\.)?)|/\z)");
    return text.normalized(QString::NormalizationForm_C).simplified().toLower().remove(trimmings);
}

QStringList textsOf(const Graph &graph, Term node, const QList<Term> &properties)
{
    static const QList<Term> inner{expandName("skos:notation"), expandName("schema:value"),
                                   vcardTerms("hasValue")};
    QStringList texts;
    for (const Term property : properties) {
        for (const Term value : graph.objects(node, property)) {
            Term shown = value;
            for (const Term holder : inner) {
                if (const Term held = graph.object(value, holder))
                    shown = held;
            }
            if (!shown.isBlank())
                texts.append(comparable(shown.text()));
        }
    }
    return texts;
}

} // namespace

bool isAgentClass(const RecordClass &recordClass)
{
    return std::ranges::any_of(QList{recordClass.iri} + recordClass.parents,
                               [](Term type) { return agentFamilies().contains(type); });
}

QList<AgentTraits> traitsOfAgents(const Records &records, const BlankContents &contents)
{
    const Graph &graph = records.graph();
    const QList<Term> identifiers{expandName("dct:identifier"), expandName("adms:identifier"),
                                  expandName("schema:identifier"), vcardTerms("hasUID")};
    const QList<Term> emails{foafTerms("mbox"), vcardTerms("hasEmail"), expandName("schema:email")};
    const QList<Term> names{foafTerms("name"), vcardTerms("fn"), expandName("schema:name"),
                            expandName("schema:legalName")};
    QList<AgentTraits> agents;
    for (const Term node : graph.subjects()) {
        AgentTraits agent{node, familyOf(records, node)};
        if (!agent.family)
            continue;
        auto &[content, ownIdentifiers, ownEmails, ownNames] = agent.traits;
        ownIdentifiers = textsOf(graph, node, identifiers);
        if (isRegistryAddress(node))
            ownIdentifiers.append(comparable(node.text()));
        ownEmails = textsOf(graph, node, emails);
        ownNames = textsOf(graph, node, names);
        if (ownNames.isEmpty())
            ownNames.append(comparable(records.stableTitleOf(node)));
        for (QStringList &traits : agent.traits) {
            traits.removeAll(QString());
            traits.removeDuplicates();
        }
        if (std::ranges::all_of(agent.traits, &QStringList::isEmpty))
            continue;
        size_t digest = isRegistryAddress(node) ? qHash(node) : 0;
        for (const size_t trait : contents.traitsOf(node))
            digest += trait;
        content.append(QString::number(digest));
        agents.append(agent);
    }
    return agents;
}

bool isRegistryAddress(Term node)
{
    static const QRegularExpression registry(
        R"(\Ahttps?://(www\.)?(orcid\.org|ror\.org|isni\.org|wikidata\.org)/)");
    return node.isIri() && node.text().contains(registry);
}

} // namespace steward
