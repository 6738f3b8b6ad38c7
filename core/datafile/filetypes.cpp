#include "core/datafile/filetypes.h"

#include <QFile>
#include <QHash>

namespace steward {
namespace {

using Wrapping = FileType::Wrapping;

QList<FileType> readFileTypes()
{
    const QHash<QString, Wrapping> wrappings{{"compression", Wrapping::Compression},
                                             {"package", Wrapping::Package},
                                             {"compressed package", Wrapping::CompressedPackage}};
    QFile table(QStringLiteral(":/filetypes/suffixes.tsv"));
    if (!table.open(QIODevice::ReadOnly | QIODevice::Text))
        qFatal("The table of file types is not compiled in.");
    QList<FileType> types;
    for (const QString &row :
         QString::fromUtf8(table.readAll()).split(u'\n', Qt::SkipEmptyParts).mid(1)) {
        const QStringList cells = row.split(u'\t');
        types.append({cells.value(0).split(u' '), cells.value(1), cells.value(2),
                      wrappings.value(cells.value(3), Wrapping::None)});
    }
    return types;
}

/// Takes the longest known suffix off `name`.
const FileType *takeSuffix(QString &name)
{
    const FileType *found = nullptr;
    qsizetype longest = 0;
    for (const FileType &type : knownFileTypes()) {
        for (const QString &suffix : type.suffixes) {
            if (suffix.size() >= longest && name.endsWith(u'.' + suffix, Qt::CaseInsensitive)) {
                found = &type;
                longest = suffix.size() + 1;
            }
        }
    }
    name.chop(longest);
    return found;
}

} // namespace

const QList<FileType> &knownFileTypes()
{
    static const QList<FileType> types = readFileTypes();
    return types;
}

NamedTypes typesNamedBy(const QString &fileName)
{
    QString rest = fileName;
    const FileType *outer = takeSuffix(rest);
    const bool holdsOneKind =
        outer && (outer->wrapping == Wrapping::Compression || outer->wrapping == Wrapping::Package);
    const FileType *inner = holdsOneKind ? takeSuffix(rest) : nullptr;
    return {outer, inner && inner->wrapping == Wrapping::None ? inner : nullptr};
}

} // namespace steward
