#include "core/profile/annotations.h"

#include "core/base/language.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"
#include "core/shacl/valuechecks.h"

#include <QDir>

namespace steward {

const Graph &glossary()
{
    static const Graph merged = [] {
        Progress uncancellable; // It is read once, so that must not be cut short.
        const Progress::Scope scope(uncancellable);
        Graph graph;
        const QDir folder(QStringLiteral(":/glossary"));
        for (const QString &name : folder.entryList()) {
            const Result<ParsedRdf> parsed = readRdfFile(folder.filePath(name));
            if (!parsed) // Only a faulty build gets here.
                qFatal("%s:%d: %s", qPrintable(name), parsed.error().line,
                       qPrintable(parsed.error().text));
            graph.addAll(parsed->graph);
        }
        return graph;
    }();
    return merged;
}

void Annotations::addSource(const Graph &graph, Term node)
{
    m_sources.append({&graph, node});
}

void Annotations::addGlossary(Term property, const QList<Term> &classes)
{
    for (const Term type : classes) {
        for (const Term entry : glossary().subjects(st("property"), property)) {
            if (glossary().contains({entry, st("class"), type}))
                addSource(glossary(), entry);
        }
    }
    addSource(glossary(), property);
}

QList<Term> Annotations::all(Term annotation) const
{
    for (const auto &[graph, node] : m_sources) {
        if (const Graph::Terms values = graph->objects(node, annotation); !values.empty())
            return toList(values);
    }
    return {};
}

QString Annotations::text(Term annotation) const
{
    const QList<Term> values = all(annotation);
    return preferredText({values.constData(), size_t(values.size())}).text().trimmed();
}

QStringList Annotations::texts(Term annotation) const
{
    QStringList found;
    for (const Term value : all(annotation))
        found.append(value.text());
    return found;
}

QStringList Annotations::translations(Term annotation) const
{
    const QList<Term> values = all(annotation);
    const Term english = stableText({values.constData(), size_t(values.size())});
    QStringList found;
    for (const Term value : values)
        found.insert(value == english ? 0 : found.size(), value.text().trimmed());
    found.removeAll(QString());
    return found;
}

double Annotations::number(Term annotation, double fallback) const
{
    const Term value = first(annotation);
    return value ? value.text().toDouble() : fallback;
}

Term preferredText(Graph::Terms texts)
{
    return preferredText(texts, displayLanguage());
}

Term preferredText(Graph::Terms texts, const QString &wanted)
{
    if (texts.size() < 2)
        return texts.empty() ? Term() : texts.front();
    return std::ranges::min(texts, {}, [&](Term text) {
        const QString language = text.language();
        if (languageMatches(language, wanted))
            return 0;
        return languageMatches(language, QStringLiteral("en")) ? 1 : language.isEmpty() ? 2 : 3;
    });
}

Term stableText(Graph::Terms texts)
{
    return preferredText(texts, QStringLiteral("en"));
}

QString labelFromIri(Term iri)
{
    static const QRegularExpression wordBreak(QStringLiteral("(?<=[a-z0-9])(?=[A-Z])|[-_]+"));
    QStringList words = localName(iri).split(wordBreak, Qt::SkipEmptyParts);
    for (QString &word : words) {
        if (word != word.toUpper())
            word = word.toLower();
    }
    return capitalized(words.join(u' '));
}

} // namespace steward
