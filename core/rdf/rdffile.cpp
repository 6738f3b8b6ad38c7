#include "core/rdf/rdffile.h"

#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/rdf/graphcomparison.h"
#include "core/rdf/iri.h"
#include "core/rdf/ntripleswriter.h"
#include "core/rdf/rdfxmlreader.h"
#include "core/rdf/rdfxmlwriter.h"
#include "core/rdf/sizelimit.h"
#include "core/rdf/textdecoding.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

#include <algorithm>

namespace steward {
namespace {

constexpr qint64 megabyte = 1024 * 1024;

bool looksLikeXml(const QByteArray &text)
{
    static const QRegularExpression xml(
        R"(^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+\s+[\w:.-]+\s*=|rdf:RDF))");
    return QString::fromUtf8(text.left(1024)).contains(xml);
}

/// Names what a file is where it plainly is no RDF that we read.
std::optional<Error> foreignFormat(const QByteArray &text)
{
    static const QRegularExpression json(R"(^\s*(\[\s*)?\{)");
    static const QRegularExpression html(R"(^\s*(<[?!][^>]*>\s*)*<(!doctype\s+html|html[\s>]))",
                                         QRegularExpression::CaseInsensitiveOption);
    const QString start = QString::fromUtf8(text.left(1024));
    if (start.contains(json)) {
        return Error{Tr::tr("This is JSON-LD, which is not read yet. Export the record as Turtle "
                            "(.ttl), or convert it, for example with Apache Jena's riot.")};
    }
    if (start.contains(html))
        return Error{Tr::tr("This is a web page, not a metadata record.")};
    if (text.startsWith("PK\x03\x04"))
        return Error{Tr::tr("This is a workbook or another packed file, not a Turtle file.")};
    return std::nullopt;
}

bool needsEncoding(Term term)
{
    return term.isIri() && std::ranges::any_of(term.utf8(), isForbiddenInIri);
}

Term withIriEncoded(Term term)
{
    if (needsEncoding(term.datatype()))
        return Term::literal(term.utf8(), withIriEncoded(term.datatype()));
    return needsEncoding(term) ? Term::iri(encodedIri(term.text())) : term;
}

Graph withIrisEncoded(const Graph &graph)
{
    Graph encoded;
    for (const auto &[subject, predicate, object] : graph.triples())
        encoded.add({withIriEncoded(subject), withIriEncoded(predicate), withIriEncoded(object)});
    return encoded;
}

Result<QByteArray> writeAs(RdfFormat format, const Graph &graph, const Layout &layout,
                           const WritingOrder &order, std::string_view base)
{
    if (format == RdfFormat::RdfXml)
        return writeRdfXml(graph, layout, order);
    return format == RdfFormat::Turtle ? writeTurtle(graph, layout, order)
                                       : writeNTriples(graph, layout, base);
}

} // namespace

std::optional<RdfFormat> rdfFormatOf(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"ttl" || suffix == u"turtle")
        return RdfFormat::Turtle;
    if (suffix == u"nt")
        return RdfFormat::NTriples;
    if (suffix == u"rdf" || suffix == u"xml" || suffix == u"owl")
        return RdfFormat::RdfXml;
    return std::nullopt;
}

std::string fileIri(const QString &path)
{
    return QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded().toStdString();
}

Result<QByteArray> readFileBytes(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return Error{Tr::tr("There is no such file.")};
    if (info.isDir())
        return Error{Tr::tr("This is a folder, not a file.")};
    if (const Result<> fits = checkRdfSize(info.size()); !fits)
        return fits.error();

    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly)) {
        bytes.resize(file.size());
        platform::preferLargePages(bytes.data(), bytes.size());
        bytes.resize(std::max<qint64>(0, file.read(bytes.data(), bytes.size())));
        // A pipe does not know its size.
        for (QByteArray more = file.read(megabyte); !more.isEmpty(); more = file.read(megabyte)) {
            bytes += more;
            if (const Result<> fits = checkRdfSize(bytes.size()); !fits)
                return fits.error();
        }
    }
    if (file.error() != QFileDevice::NoError)
        return Error{Tr::tr("The file cannot be read: %1").arg(file.errorString())};
    return bytes;
}

Result<ParsedRdf> readRdfFile(const QString &path, std::string_view base)
{
    const Result<QByteArray> bytes = readFileBytes(path);
    return bytes ? readRdfContent(*bytes, path, base) : bytes.error();
}

Result<ParsedRdf> readRdfContent(const QByteArray &bytes, const QString &path,
                                 std::string_view base)
{
    Result<ParsedRdf> parsed = readRdf(bytes, base);
    if (parsed)
        parsed->fileBytes = bytes;
    if (parsed && parsed->turtle && rdfFormatOf(path) == RdfFormat::NTriples) {
        if (isNTriples(parsed->turtle.value_or(QByteArray())))
            parsed->nTriples = parsed->turtle;
        parsed->turtle.reset();
    }
    return parsed;
}

std::optional<DecodedText> readTurtleText(const QString &path)
{
    const Result<QByteArray> bytes = readFileBytes(path);
    return bytes ? turtleTextOf(*bytes) : std::nullopt;
}

std::optional<DecodedText> turtleTextOf(const QByteArray &bytes)
{
    Result<DecodedText> text = decodeText(bytes);
    if (!text || foreignFormat(text->utf8) || looksLikeXml(text->utf8) || text->utf8.contains('\0'))
        return std::nullopt;
    text->fileBytes = bytes;
    return *text;
}

Result<ParsedRdf> readRdf(const QByteArray &bytes, std::string_view base)
{
    const Result<DecodedText> decoded = decodeText(bytes);
    if (!decoded)
        return decoded.error();

    Result<ParsedRdf> parsed = readTurtle(decoded->utf8, base);
    if (!parsed) {
        if (const std::optional<Error> foreign = foreignFormat(decoded->utf8))
            return *foreign;
        return looksLikeXml(decoded->utf8) ? readRdfXml(bytes, base) : parsed.error();
    }
    parsed->layout.byteOrderMark = decoded->byteOrderMark;
    if (!decoded->notice.isEmpty())
        parsed->notices.append(decoded->notice);
    return parsed;
}

QList<Term> irisEncodedOnSaving(const Graph &graph)
{
    QList<Term> iris;
    QSet<Term> listed;
    for (const auto &[subject, predicate, object] : graph.triples()) {
        for (const Term term : {subject, predicate, object, object.datatype()}) {
            if (needsEncoding(term) && !listed.contains(term)) {
                listed.insert(term);
                iris.append(term);
            }
        }
    }
    return iris;
}

Result<QByteArray> serialize(const Graph &graph, RdfFormat format, const Layout &layout,
                             const WritingOrder &order, std::string_view base)
{
    if (!irisEncodedOnSaving(graph).isEmpty())
        return serialize(withIrisEncoded(graph), format, layout, order, base);

    Result<QByteArray> text = writeAs(format, graph, layout, order, base);
    if (!text)
        return text;
    const Result<> proof = format == RdfFormat::NTriples
                               ? proveByReading(*text, format, withIrisResolved(graph, base))
                               : proveByReading(*text, format, graph);
    return proof ? text : proof.error();
}

Result<> proveByReading(const QByteArray &text, RdfFormat format, const Graph &graph)
{
    const Result<ParsedRdf> readBack =
        format == RdfFormat::RdfXml ? readRdfXml(text) : readTurtle(text);
    if (!readBack) {
        return Error{Tr::tr("Nothing was saved, because the result could not be read back: %1")
                         .arg(readBack.error().text)};
    }
    if (!sameGraph(graph, readBack->graph))
        return Error{Tr::tr("Nothing was saved, because the result would differ from your data.")};
    return {};
}

} // namespace steward
