#pragma once

#include "core/rdf/graph.h"
#include "core/rdf/namespaces.h"

namespace steward {

/// The annotations that are our own. docs/profiles.md describes them.
inline constexpr Namespace st{"urn:dcat-steward:terms:"};
inline constexpr Namespace dash{"http://datashapes.org/dash#"};

/// Labels, help and editors for well-known classes and properties, shared by all profiles.
const Graph &glossary();

/// What several places say about one field or class; the first place that says anything wins.
class Annotations
{
public:
    void addSource(const Graph &graph, Term node);
    /// Adds what the glossary says of `property`: on one of `classes`, and then in general.
    void addGlossary(Term property, const QList<Term> &classes);

    QList<Term> all(Term annotation) const;
    Term first(Term annotation) const { return all(annotation).value(0); }
    bool isSet(Term annotation) const { return first(annotation).utf8() == "true"; }
    /// In the display language, else in English, else in any.
    QString text(Term annotation) const;
    QStringList texts(Term annotation) const;
    /// In every language, English first: the same list whatever the display language.
    QStringList translations(Term annotation) const;
    double number(Term annotation, double fallback) const;

private:
    QList<std::pair<const Graph *, Term>> m_sources;
};

/// The literal to show among several: in the display language, else English, else untagged.
Term preferredText(Graph::Terms texts);
/// The same for the language `wanted`.
Term preferredText(Graph::Terms texts, const QString &wanted);
/// The literal to store or compare among several, whatever the display language: English first.
Term stableText(Graph::Terms texts);

/// "hasBodyParts" as "Has body parts", for a term that nothing else names.
QString labelFromIri(Term iri);

} // namespace steward
