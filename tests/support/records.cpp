#include "tests/support/records.h"

#include "tests/support/testing.h"

#include <QDirIterator>

namespace steward::testing {

QByteArray withPrefixes(const QByteArray &turtle)
{
    std::string text = "@prefix ex: <https://example.org/> . "
                       "@prefix dash: <http://datashapes.org/dash#> . ";
    for (const Prefix &prefix : wellKnownPrefixes())
        text += "@prefix " + prefix.name + ": <" + prefix.iri + "> . ";
    return QByteArray::fromStdString(text) + turtle;
}

Graph graphOf(const QByteArray &turtle)
{
    const Result<ParsedRdf> parsed = readTurtle(withPrefixes(turtle));
    if (!parsed)
        qFatal("%s in: %s", qPrintable(parsed.error().text), turtle.left(500).constData());
    return parsed->graph;
}

Term term(const QByteArray &turtle)
{
    return graphOf("ex:s ex:p " + turtle + " .").triples().first().object;
}

QStringList sharedRecords()
{
    QStringList paths;
    QDirIterator files(sharedPath("records"), {"*.ttl", "*.nt"}, QDir::Files,
                       QDirIterator::Subdirectories);
    while (files.hasNext()) {
        // Two of the "broken" files are only in an old encoding.
        if (const QString path = files.next(); !path.contains("/broken/") || readRdfFile(path))
            paths.append(path);
    }
    paths.sort();
    return paths;
}

QString writeFile(const QString &path, const QByteArray &content)
{
    if (const Result<> written = writeFileAtomically(path, content); !written)
        qFatal("%s", qPrintable(written.error().text));
    return path;
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace steward::testing
