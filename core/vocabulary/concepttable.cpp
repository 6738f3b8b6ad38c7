#include "core/vocabulary/concepttable.h"

#include "core/rdf/namespaces.h"

#include <algorithm>

namespace steward {
namespace {

/// Takes what precedes `separator`, and the separator, off the front of `text`.
std::string_view takeUntil(std::string_view &text, char separator)
{
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

QString cellText(std::string_view cell)
{
    return cell.empty() ? QString() : QString::fromUtf8(cell.data(), qsizetype(cell.size()));
}

Concept readRow(std::string_view row, Namespace codes)
{
    const auto nextCell = [&row] { return takeUntil(row, '\t'); };

    Concept choice;
    const std::string_view code = nextCell();
    choice.iri = codes(code);
    choice.code = cellText(code);
    choice.english = cellText(nextCell());
    choice.dutch = cellText(nextCell());
    for (std::string_view names = nextCell(); !names.empty();)
        choice.otherNames.append(cellText(takeUntil(names, '|')));
    const std::string_view status = nextCell();
    choice.common = status == "common";
    choice.deprecated = status == "deprecated";
    if (const std::string_view broader = nextCell(); !broader.empty())
        choice.broader = codes(broader);
    for (std::string_view iris = nextCell(); !iris.empty();)
        choice.otherIris.append(Term::iri(takeUntil(iris, '|')));
    return choice;
}

} // namespace

ConceptTable::ConceptTable(QList<Concept> concepts)
    : m_concepts(std::move(concepts))
{
    for (const Concept &choice : std::as_const(m_concepts))
        addToIndex(choice);
}

ConceptTable::ConceptTable(QByteArray text, std::string namespaceIri)
    : m_text(std::move(text))
    , m_namespaceIri(std::move(namespaceIri))
    , m_unread(m_text.constData(), size_t(m_text.size()))
{
    m_concepts.reserve(m_text.count('\n'));
    takeUntil(m_unread, '\n'); // The headings.
}

const QList<Concept> &ConceptTable::all()
{
    const QMutexLocker lock(&m_mutex);
    while (!m_unread.empty())
        readNextRow();
    return m_concepts;
}

const Concept *ConceptTable::find(Term iri)
{
    const QMutexLocker lock(&m_mutex);
    if (!m_byIri.contains(iri) && mayBeUnread(iri)) {
        while (!m_unread.empty() && !m_byIri.contains(iri))
            readNextRow();
    }
    return m_byIri[iri];
}

bool ConceptTable::mayBeUnread(Term iri) const
{
    const std::string_view code = Namespace{m_namespaceIri}.nameOf(iri);
    return iri.isIri() && m_unread.find(code.empty() ? iri.utf8() : code) != std::string_view::npos;
}

void ConceptTable::readNextRow()
{
    std::string_view row = takeUntil(m_unread, '\n');
    if (row.ends_with('\r')) // Git may check the tables out that way on Windows.
        row.remove_suffix(1);
    if (!row.empty())
        addToIndex(m_concepts.emplaceBack(readRow(row, {m_namespaceIri})));
}

void ConceptTable::addToIndex(const Concept &choice)
{
    m_byIri.insert(choice.iri, &choice);
    for (const Term iri : choice.otherIris) {
        if (!m_byIri.contains(iri))
            m_byIri.insert(iri, &choice);
    }
}

} // namespace steward
