#include "core/document/document.h"

#include "core/rdf/rdffile.h"

namespace steward {

Document::Document(ProfilePointer profile, ParsedRdf content, QString path)
    : m_path(std::move(path))
    , m_graph(std::move(content.graph))
    , m_layout(std::move(content.layout))
    , m_profile(std::move(profile))
    , m_findings(std::make_unique<LiveFindings>(records()))
{}

Edit Document::apply(const Edit &edit)
{
    Edit inverse = m_graph.apply(edit);
    if (!inverse.isEmpty()) {
        const Edit exact{.removed = inverse.added, .added = inverse.removed};
        m_findings->update(exact);
        emit changed(exact);
    }
    return inverse;
}

Result<> Document::save(const QString &path)
{
    const Result<QByteArray> text =
        serialize(m_graph, rdfFormatOf(path).value_or(RdfFormat::Turtle), m_layout,
                  records().writingOrder(), fileIri(m_path.isEmpty() ? path : m_path));
    if (!text)
        return text.error();
    Result<> written = writeFileAtomically(path, *text);
    if (written)
        m_path = path;
    return written;
}

} // namespace steward
