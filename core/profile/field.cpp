#include "core/profile/field.h"

#include "core/base/language.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/prefixes.h"
#include "core/rdf/xsd.h"
#include "core/shacl/valuechecks.h"

#include <array>

namespace steward {

QLatin1String nameOf(Obligation obligation)
{
    constexpr std::array names{"mandatory", "conditional", "recommended", "optional"};
    return QLatin1String(names.at(size_t(obligation)));
}

QLatin1String nameOf(Editor editor)
{
    constexpr std::array names{"text",      "long-text", "keywords", "url",        "email",
                               "integer",   "decimal",   "boolean",  "byte-size",  "date",
                               "date-time", "duration",  "geometry", "vocabulary", "link",
                               "nested",    "any"};
    static_assert(names.size() == size_t(Editor::Any) + 1);
    return QLatin1String(names.at(size_t(editor)));
}

bool Field::allowsLanguage() const
{
    return datatypes.isEmpty() || datatypes.contains(rdf::langString);
}

bool Field::accepts(Term value) const
{
    return (!value.isLiteral() || isWellFormed(value))
           && std::ranges::all_of(valueRules,
                                  [&](const Constraint *rule) { return meets(value, *rule); });
}

const Concept *Field::conceptOf(Term value) const
{
    if (const Concept *choice = closedList ? closedList->find(value) : nullptr)
        return choice;
    const Term iri = value.datatype() == xsd::anyURI ? Term::iri(value.utf8()) : value;
    for (const auto &vocabulary : vocabularies) {
        if (const Concept *choice = iri.isIri() ? vocabulary->find(iri) : nullptr)
            return choice;
    }
    return nullptr;
}

QList<Triple> Field::triplesOn(const Graph &graph, Term subject) const
{
    QList<Triple> triples;
    for (const Term predicate : properties) {
        for (const Term value : graph.objects(subject, predicate))
            triples.append({subject, predicate, value});
    }
    return triples;
}

qsizetype Field::countOn(const Graph &graph, Term subject) const
{
    qsizetype count = 0;
    for (const Term predicate : properties)
        count += std::ssize(graph.objects(subject, predicate));
    return count;
}

Field Field::unknown(Term property)
{
    return {.properties = {property}, .label = compactName(property)};
}

QString assumedLanguageOf(const Field &field)
{
    return field.languages.value(0, QStringLiteral("en"));
}

QStringList usualLanguagesOf(const Field &field)
{
    if (!field.languages.isEmpty())
        return field.languages;
    QStringList tags{displayLanguage(), "en", "nl"};
    tags.removeDuplicates();
    return tags;
}

} // namespace steward
