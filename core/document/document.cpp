#include "core/document/document.h"

#include "core/base/tr.h"
#include "core/rdf/rdffile.h"

namespace steward {

Error unknownFormatError(const QString &path)
{
    return {
        Tr::tr(
            "Cannot tell what format to write from the name \"%1\". End it in .ttl, .nt or .rdf.")
            .arg(path)};
}

Document::Document(ProfilePointer profile, ParsedRdf content, QString path)
    : m_path(std::move(path))
    , m_graph(std::move(content.graph))
    , m_layout(std::move(content.layout))
    , m_profile(std::move(profile))
    , m_findings(std::make_unique<LiveFindings>(records()))
{}

void Document::setProfile(ProfilePointer profile)
{
    m_profile.swap(profile);
    m_findings = std::make_unique<LiveFindings>(records());
    emit profileChanged();
}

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
    // A file that was opened under some other name keeps it; a new name must say what it holds.
    const std::optional<RdfFormat> format = rdfFormatOf(path);
    if (!format && path != m_path)
        return unknownFormatError(path);
    const Result<QByteArray> text =
        serialize(m_graph, format.value_or(RdfFormat::Turtle), m_layout, records().writingOrder(),
                  fileIri(m_path.isEmpty() ? path : m_path));
    if (!text)
        return text.error();
    Result<> written = writeFileAtomically(path, *text);
    if (written)
        m_path = path;
    return written;
}

} // namespace steward
