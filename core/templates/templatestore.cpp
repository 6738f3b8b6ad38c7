#include "core/templates/templatestore.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/rdf/rdffile.h"

#include <QDir>
#include <QFile>
#include <QUuid>

namespace steward {
namespace {

/// The subject of what a file says about the template itself.
Term templateHeader()
{
    return Term::iri("urn:dcat-steward:template");
}

Result<StoredTemplate> readTemplate(const QString &path)
{
    const auto damaged = [&](const QString &cause) {
        return Error{Tr::tr("The template \"%1\" cannot be read, and is left as it is. %2")
                         .arg(QDir::toNativeSeparators(path), cause)};
    };
    Result<ParsedRdf> parsed = readRdfFile(path);
    if (!parsed)
        return damaged(parsed.error().text);
    Graph &graph = parsed->graph;
    const Term header = templateHeader();
    const qlonglong version = graph.object(header, st("formatVersion")).text().toLongLong();
    if (version > TemplateStore::formatVersion)
        return Error{Tr::tr("The template \"%1\" is from a later version of DCAT Steward, and is "
                            "left as it is. Update the program to use it.")
                         .arg(QDir::toNativeSeparators(path))};
    const QString name = graph.object(header, rdfs::label).text().simplified();
    const Term record = graph.object(header, st("record"));
    graph.apply({.removed = graph.triplesOf(header)});
    if (version < 1 || name.isEmpty() || graph.outgoing(record).empty())
        return damaged(Tr::tr("It lacks its version, its name or its record."));
    return StoredTemplate{name, path, {std::move(graph), record}};
}

} // namespace

const StoredTemplate *TemplateStore::Contents::named(const QString &name) const
{
    const auto found = std::ranges::find_if(templates, [&](const StoredTemplate &each) {
        return each.name.compare(name.simplified(), Qt::CaseInsensitive) == 0;
    });
    return found == templates.end() ? nullptr : &*found;
}

TemplateStore::TemplateStore(QString folder)
    : m_folder(std::move(folder))
{}

TemplateStore::Contents TemplateStore::read() const
{
    Contents contents;
    for (const QFileInfo &file : QDir(m_folder).entryInfoList({"*.ttl"}, QDir::Files)) {
        if (Result<StoredTemplate> stored = readTemplate(file.filePath()))
            contents.templates.append(std::move(*stored));
        else
            contents.faults.append(stored.error().text);
    }
    std::ranges::sort(contents.templates, naturallyBefore, &StoredTemplate::name);
    return contents;
}

Result<> TemplateStore::save(const QString &name, const RecordTemplate &content) const
{
    const Contents contents = read();
    if (const StoredTemplate *former = contents.named(name))
        return write(former->path, name, content);
    // A name may hold anything, so it is not the file's.
    const QString stem = QUuid::createUuid().toString(QUuid::WithoutBraces);
    return write(QDir(m_folder).filePath(stem + ".ttl"), name, content);
}

Result<> TemplateStore::rename(const StoredTemplate &stored, const QString &name) const
{
    const Contents contents = read();
    if (const StoredTemplate *other = contents.named(name); other && other->path != stored.path)
        return Error{Tr::tr("There is a template called '%1' already. Choose another name.")
                         .arg(other->name)};
    const Result<StoredTemplate> latest = readTemplate(stored.path);
    return latest ? write(stored.path, name, latest->content) : latest.error();
}

Result<> TemplateStore::remove(const StoredTemplate &stored) const
{
    if (QFile file(stored.path); file.exists() && !file.remove())
        return Error{Tr::tr("Cannot delete \"%1\": %2")
                         .arg(QDir::toNativeSeparators(stored.path), file.errorString())};
    return {};
}

Result<> TemplateStore::write(const QString &path, const QString &name,
                              const RecordTemplate &content) const
{
    if (name.simplified().isEmpty())
        return Error{Tr::tr("A template needs a name.")};
    if (content.graph.outgoing(content.record).empty())
        return Error{Tr::tr("This record holds nothing that can be used again.")};
    const Term header = templateHeader();
    Graph graph;
    graph.add(
        {header, st("formatVersion"), Term::literal(QString::number(formatVersion), xsd::integer)});
    graph.add({header, rdfs::label, Term::literal(name.simplified())});
    graph.add({header, st("record"), content.record});
    graph.addAll(content.graph);
    const Result<QByteArray> text = serialize(graph, RdfFormat::Turtle, {});
    if (!text)
        return text.error();
    if (!QDir().mkpath(m_folder))
        return Error{
            Tr::tr("Cannot make the folder \"%1\".").arg(QDir::toNativeSeparators(m_folder))};
    return writeFileAtomically(path, *text, {.isPrivate = true});
}

} // namespace steward
