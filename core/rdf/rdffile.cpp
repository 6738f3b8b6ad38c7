#include "core/rdf/rdffile.h"

#include "core/base/tr.h"
#include "core/rdf/graphcomparison.h"
#include "core/rdf/iri.h"
#include "core/rdf/ntripleswriter.h"
#include "core/rdf/textdecoding.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>
#include <QUrl>

namespace steward {
namespace {

constexpr qint64 megabyte = 1024 * 1024;
constexpr qint64 largestFile = 512 * megabyte;

Result<QByteArray> readBytes(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return Error{Tr::tr("There is no such file.")};
    if (info.isDir())
        return Error{Tr::tr("This is a folder, not a file.")};
    const Error tooLarge{
        Tr::tr("The file is larger than the limit of %1 MB.").arg(largestFile / megabyte)};
    if (info.size() > largestFile)
        return tooLarge;

    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly)) {
        bytes = file.read(file.size());
        // A pipe does not know its size.
        for (QByteArray more = file.read(megabyte); !more.isEmpty(); more = file.read(megabyte)) {
            bytes += more;
            if (bytes.size() > largestFile)
                return tooLarge;
        }
    }
    if (file.error() != QFileDevice::NoError)
        return Error{Tr::tr("The file cannot be read: %1").arg(file.errorString())};
    return bytes;
}

/// Names what a file is where it plainly is not Turtle.
std::optional<Error> foreignFormat(const QByteArray &text)
{
    static const QRegularExpression json(R"(^\s*(\[\s*)?\{)");
    static const QRegularExpression html(R"(^\s*<(!doctype\s+html|html[\s>]))",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression xml(R"(^\s*<(\?xml|!--|!DOCTYPE|[\w:]+\s+xmlns|rdf:RDF))");
    const QString start = QString::fromUtf8(text.left(1024));
    if (start.contains(json)) {
        return Error{Tr::tr("This is JSON-LD, which is not read yet. Export the record as Turtle "
                            "(.ttl), or convert it, for example with Apache Jena's riot.")};
    }
    if (start.contains(html))
        return Error{Tr::tr("This is a web page, not a metadata record.")};
    if (start.contains(xml)) {
        return Error{Tr::tr("This is XML, which is not read yet. Export the record as Turtle "
                            "(.ttl), or convert it, for example with Apache Jena's riot.")};
    }
    if (text.startsWith("PK\x03\x04"))
        return Error{Tr::tr("This is a workbook or another packed file, not a Turtle file.")};
    return std::nullopt;
}

} // namespace

std::optional<RdfFormat> rdfFormatOf(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"ttl" || suffix == u"turtle")
        return RdfFormat::Turtle;
    if (suffix == u"nt")
        return RdfFormat::NTriples;
    return std::nullopt;
}

std::string fileIri(const QString &path)
{
    return QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded().toStdString();
}

Result<ParsedRdf> readRdfFile(const QString &path, std::string_view base)
{
    Result<QByteArray> bytes = readBytes(path);
    if (!bytes)
        return bytes.error();
    const Result<DecodedText> decoded = decodeText(std::move(*bytes));
    if (!decoded)
        return decoded.error();

    Result<ParsedRdf> parsed = readTurtle(decoded->utf8, base);
    if (!parsed)
        return foreignFormat(decoded->utf8).value_or(parsed.error());
    if (!decoded->notice.isEmpty())
        parsed->notices.append(decoded->notice);
    return parsed;
}

Result<QByteArray> serialize(const Graph &graph, RdfFormat format, const Layout &layout,
                             const WritingOrder &order, std::string_view base)
{
    const bool isTurtle = format == RdfFormat::Turtle;
    const QByteArray text =
        isTurtle ? writeTurtle(graph, layout, order) : writeNTriples(graph, layout, base);
    const Result<ParsedRdf> readBack = readTurtle(text);
    if (!readBack) {
        return Error{Tr::tr("Nothing was saved, because the result could not be read back: %1")
                         .arg(readBack.error().text)};
    }
    if (isTurtle ? !sameGraph(graph, readBack->graph)
                 : !sameGraph(withIrisResolved(graph, base), readBack->graph))
        return Error{Tr::tr("Nothing was saved, because the result would differ from your data.")};
    return text;
}

Result<> writeFileAtomically(const QString &path, const QByteArray &content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()
        || !file.commit()) {
        return Error{Tr::tr("Cannot save \"%1\": %2")
                         .arg(QDir::toNativeSeparators(path), file.errorString())};
    }
    return {};
}

} // namespace steward
