#include "core/bulk/extraction.h"

#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/rdf/iri.h"
#include "core/sheet/sheetexport.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace steward {
namespace {

bool isNeededThrough(const Records &records, const Triple &link)
{
    if (records.graph().outgoing(link.object).empty())
        return false;
    const RecordClass *linked = records.classOf(link.object);
    if (link.object.isBlank() || !linked || !linked->startsFile)
        return true;
    const Field *field = records.fieldOf(link.subject, link.predicate);
    return field && field->contains;
}

QString fileStemFor(const Records &records, Term record)
{
    constexpr qsizetype longestStem = 60;
    static const QRegularExpression accents(R"(\p{M})");
    static const QRegularExpression unsafe("[^a-z0-9]+");
    static const QRegularExpression ends(R"(\A-|-\z)");
    static const QRegularExpression device(R"(\A(con|prn|aux|nul|com\d|lpt\d)\z)");
    for (const QString &name :
         {records.stableTitleOf(record), record.isIri() ? localName(record) : QString()}) {
        QString stem = name.normalized(QString::NormalizationForm_KD).toLower().remove(accents);
        stem = stem.replace(unsafe, "-").left(longestStem).remove(ends);
        if (!stem.isEmpty())
            return stem.contains(device) ? stem + "-record" : stem;
    }
    return QStringLiteral("record");
}

Result<SavedText> contentOfExtract(const Records &records, const QString &path)
{
    if (const std::optional<RdfFormat> format = rdfFormatOf(path))
        return tidyText(records, {.prefixes = records.prefixes()}, *format, fileIri(path));
    if (!path.endsWith(u".xlsx", Qt::CaseInsensitive))
        return unknownFormatError(path);
    const Result<QByteArray> bytes = exportSheet(records, {});
    if (!bytes)
        return bytes.error();
    return SavedText{*bytes};
}

} // namespace

Graph extractRecords(const Records &records, const QList<Term> &chosen)
{
    Graph extracted;
    QSet<Term> seen(chosen.cbegin(), chosen.cend());
    for (QList<Term> open = chosen; !open.isEmpty();) {
        for (const Triple &triple : records.graph().triplesOf(open.takeFirst())) {
            extracted.add(triple);
            if (!seen.contains(triple.object) && isNeededThrough(records, triple))
                open.append(*seen.insert(triple.object));
        }
    }
    return extracted;
}

QList<Extract> extractsIn(const QString &folder, const Records &records, const QList<Term> &chosen,
                          const QString &suffix)
{
    const QDir place(folder);
    QList<Extract> extracts;
    QHash<QString, int> uses;
    for (const Term record : chosen) {
        QString stem = fileStemFor(records, record);
        // No stem has an underscore of its own, so a numbered one is never taken.
        if (const int use = ++uses[stem]; use > 1)
            stem += u'_' + QString::number(use);
        extracts.append({place.filePath(stem + u'.' + suffix), {record}});
    }
    return extracts;
}

Result<QStringList> filesInTheWay(const QList<Extract> &extracts, const QString &ownPath)
{
    QStringList taken;
    for (const Extract &extract : extracts) {
        if (const QFileInfo file(extract.path); !file.exists() && !file.isSymLink())
            continue;
        if (!ownPath.isEmpty() && isSameFile(extract.path, ownPath))
            return Error{Tr::tr("\"%1\" is the file that the records come from. Choose another "
                                "name or folder.")
                             .arg(QDir::toNativeSeparators(extract.path))};
        taken.append(extract.path);
    }
    return taken;
}

Result<QStringList> writeExtract(const Records &records, const QString &ownPath,
                                 const Extract &extract)
{
    Graph graph = extractRecords(records, extract.records);
    if (!ownPath.isEmpty())
        graph = withIrisResolved(graph, fileIri(ownPath));
    const Result<SavedText> content =
        contentOfExtract({graph, records.profile(), records.prefixes()}, extract.path);
    if (!content)
        return content.error();
    if (const Result<> written = writeFileAtomically(extract.path, content->bytes); !written)
        return written.error();
    return content->notices;
}

} // namespace steward
