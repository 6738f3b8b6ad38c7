#include "core/document/document.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/rdf/blankmatching.h"
#include "core/rdf/iri.h"
#include "core/rdf/ntripleswriter.h"
#include "core/rdf/rdffile.h"

#include <QDir>
#include <QFileInfo>

namespace steward {

namespace {

/// From this many triples on, a check takes long enough to be noticed.
constexpr qsizetype triplesOfLongCheck = 5000;

/// Piece by piece, so that a large file is not held twice.
bool fileHolds(const QString &path, QByteArrayView expected)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return false;
    QByteArray piece(256 * 1024, Qt::Uninitialized);
    for (;;) {
        const qint64 length = file.read(piece.data(), piece.size());
        if (length <= 0)
            return length == 0 && expected.isEmpty();
        if (!expected.startsWith(QByteArrayView(piece).first(length)))
            return false;
        expected = expected.sliced(length);
    }
}

std::optional<QByteArray> bytesOnDisk(const QString &path)
{
    // Reading a pipe would use it up.
    const Result<QByteArray> bytes = QFileInfo(path).isFile() ? readFileBytes(path) : Error();
    return bytes ? std::optional(*bytes) : std::nullopt;
}

} // namespace

Error unknownFormatError(const QString &path)
{
    return {
        Tr::tr(
            "Cannot tell what format to write from the name \"%1\". End it in .ttl, .nt or .rdf.")
            .arg(path)};
}

Error changedOnDiskError(const QString &path)
{
    return {Tr::tr("\"%1\" was changed by another program since it was read, or can no longer be "
                   "read, so it was not overwritten.")
                .arg(QDir::toNativeSeparators(path))};
}

Document::Document(ProfilePointer profile, ParsedRdf content, QString path)
    : m_path(std::move(path))
    , m_graph(std::move(content.graph))
    , m_source(sourceOf(content))
    , m_firstTriples(m_source->text ? QList<Triple>() : m_graph.triples())
    , m_knownFile(content.fileBytes && !m_path.isEmpty() ? content.fileBytes : bytesOnDisk(m_path))
    , m_profile(std::move(profile))
    , m_findings(std::make_unique<LiveFindings>(records()))
{}

void Document::setProfile(ProfilePointer profile)
{
    m_findings = checkedBy(*profile);
    m_profile.swap(profile);
    emit profileChanged();
}

std::unique_ptr<LiveFindings> Document::checkedBy(const Profile &rules) const
{
    std::unique_ptr<LiveFindings> checked;
    const auto check = [&] {
        checked = std::make_unique<LiveFindings>(Records(m_graph, rules, layout().prefixes));
    };
    if (m_runCheck && m_graph.size() >= triplesOfLongCheck)
        m_runCheck(check);
    else
        check();
    return checked;
}

Change Document::apply(const Change &change)
{
    Change inverse{m_graph.apply(change.edit), m_source};
    if (inverse.edit.isEmpty() && !change.source)
        return inverse;
    const Edit exact{.removed = inverse.edit.added, .added = inverse.edit.removed};
    m_source = change.source ? change.source
                             : std::make_shared<Source>(
                                 Source{.layout = layout(), .earlier = m_source, .edit = exact});
    m_written.reset();
    // Advice on short names depends on the prefixes, which only typed source can change.
    const auto isSame = [](const Prefix &left, const Prefix &right) {
        return left.name == right.name && left.iri == right.iri;
    };
    const bool isLarge = exact.removed.size() + exact.added.size() >= triplesOfLongCheck;
    if (isLarge || !std::ranges::equal(layout().prefixes, inverse.source->layout.prefixes, isSame))
        m_findings = checkedBy(*m_profile);
    else
        m_findings->update(exact);
    emit changed(exact);
    return inverse;
}

SourcePointer Document::source() const
{
    if (m_source->text)
        return m_source;
    if (!m_written) {
        const Revision now = revision();
        const Result<SavedText> saved =
            textToSave(records(), now, now.origin->format, fileIri(m_path));
        const QByteArray &mark = layout().byteOrderMark;
        const SourcePointer written =
            saved ? changeToText(saved->bytes.mid(saved->bytes.startsWith(mark) ? mark.size() : 0))
                        .source
                  : m_source;
        if (Progress::current().isCancelled())
            return m_source;
        m_written = written;
    }
    return m_written;
}

Change Document::changeToText(const QByteArray &text) const
{
    const RdfFormat format = revision().origin->format;
    Result<ParsedRdf> parsed = readTurtle(text);
    if (!parsed)
        return {{}, std::make_shared<Source>(Source{text, layout(), {}, parsed.error(), format})};
    adoptBlankNodes(*parsed, m_graph);
    parsed->layout.byteOrderMark = layout().byteOrderMark;
    if (format == RdfFormat::NTriples && isNTriples(text))
        parsed->nTriples = std::exchange(parsed->turtle, {});
    return {difference(m_graph, parsed->graph), sourceOf(*parsed)};
}

bool Document::hasChangedOnDisk() const
{
    // Size and time can stay the same when the content does not.
    return QFileInfo(m_path).isFile() && (!m_knownFile || !fileHolds(m_path, *m_knownFile));
}

Result<> Document::save(const QString &path)
{
    const auto isUnchanged = [&]() -> Result<> {
        if (!isSameFile(path, m_path) || !hasChangedOnDisk())
            return {};
        return changedOnDiskError(path);
    };
    return write(path, {.mayReplace = isUnchanged});
}

Result<> Document::overwrite(const QString &path)
{
    return write(path, {});
}

Result<> Document::write(const QString &path, const WriteOptions &options)
{
    const Result<SavedText> content = contentFor(path);
    if (Progress::current().isCancelled())
        return Error{Tr::tr("Saving was cancelled.")};
    Result<> written =
        content ? writeFileAtomically(path, content->bytes, options) : content.error();
    if (written) {
        m_path = path;
        m_savingNotices = content->notices;
        m_knownFile = content->bytes;
    }
    return written;
}

Result<SavedText> Document::contentFor(const QString &path) const
{
    // A file that was opened under some other name keeps it; a new name must say what it holds.
    if (!rdfFormatOf(path) && path != m_path)
        return unknownFormatError(path);
    return textToSave(records(), revision(), rdfFormatOf(path).value_or(RdfFormat::Turtle),
                      fileIri(m_path.isEmpty() ? path : m_path));
}

} // namespace steward
