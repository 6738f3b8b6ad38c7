#include "core/document/document.h"

#include "core/base/tr.h"
#include "core/rdf/blankmatching.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"

#include <QFileInfo>

namespace steward {

namespace {

std::pair<qint64, QDateTime> stateOf(const QString &path)
{
    const QFileInfo file(path);
    return {file.size(), file.lastModified()};
}

} // namespace

Error unknownFormatError(const QString &path)
{
    return {
        Tr::tr(
            "Cannot tell what format to write from the name \"%1\". End it in .ttl, .nt or .rdf.")
            .arg(path)};
}

QString encodingNotice(Term iri)
{
    return Tr::tr("The address '%1' holds a sign that no address may have, and was saved as '%2'.")
        .arg(iri.text(), encodedIri(iri.text()));
}

Document::Document(ProfilePointer profile, ParsedRdf content, QString path)
    : m_path(std::move(path))
    , m_graph(std::move(content.graph))
    , m_source(std::make_shared<Source>(
          Source{content.turtle, content.layout, content.turtle ? content.sourceMap : SourceMap()}))
    , m_stateOnDisk(stateOf(m_path))
    , m_profile(std::move(profile))
    , m_findings(std::make_unique<LiveFindings>(records()))
{}

void Document::setProfile(ProfilePointer profile)
{
    m_profile.swap(profile);
    m_findings = std::make_unique<LiveFindings>(records());
    emit profileChanged();
}

Change Document::apply(const Change &change)
{
    Change inverse{m_graph.apply(change.edit), m_source};
    if (inverse.edit.isEmpty() && !change.source)
        return inverse;
    m_source = change.source ? change.source : std::make_shared<Source>(Source{.layout = layout()});
    const Edit exact{.removed = inverse.edit.added, .added = inverse.edit.removed};
    // Advice on short names depends on the prefixes, which only typed source can change.
    const auto isSame = [](const Prefix &left, const Prefix &right) {
        return left.name == right.name && left.iri == right.iri;
    };
    if (!std::ranges::equal(layout().prefixes, inverse.source->layout.prefixes, isSame))
        m_findings = std::make_unique<LiveFindings>(records());
    else
        m_findings->update(exact);
    emit changed(exact);
    return inverse;
}

SourcePointer Document::source() const
{
    if (m_source->text)
        return m_source;
    const Result<QByteArray> text =
        serialize(m_graph, RdfFormat::Turtle, layout(), records().writingOrder());
    if (text)
        m_source = changeToText(*text).source;
    return m_source;
}

Change Document::changeToText(const QByteArray &text) const
{
    Result<ParsedRdf> parsed = readTurtle(text);
    if (!parsed)
        return {{}, std::make_shared<Source>(Source{text, layout(), {}, parsed.error()})};
    adoptBlankNodes(*parsed, m_graph);
    return {difference(m_graph, parsed->graph),
            std::make_shared<Source>(Source{text, parsed->layout, parsed->sourceMap})};
}

bool Document::hasChangedOnDisk() const
{
    return QFileInfo::exists(m_path) && stateOf(m_path) != m_stateOnDisk;
}

Result<> Document::save(const QString &path)
{
    const Result<QByteArray> content = contentFor(path);
    Result<> written = content ? writeFileAtomically(path, *content) : content.error();
    if (written) {
        m_path = path;
        m_stateOnDisk = stateOf(path);
    }
    return written;
}

Result<QByteArray> Document::contentFor(const QString &path) const
{
    // A file that was opened under some other name keeps it; a new name must say what it holds.
    if (!rdfFormatOf(path) && path != m_path)
        return unknownFormatError(path);
    const RdfFormat format = rdfFormatOf(path).value_or(RdfFormat::Turtle);
    if (const std::optional<QByteArray> text = m_source->text; text && format == RdfFormat::Turtle)
        return *text;
    if (hasSyntaxError())
        return Error{Tr::tr("The source has a fault. Mend it first, or save as Turtle (.ttl).")};
    return serialize(m_graph, format, layout(), records().writingOrder(),
                     fileIri(m_path.isEmpty() ? path : m_path));
}

} // namespace steward
