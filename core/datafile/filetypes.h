#pragma once

#include <QList>
#include <QStringList>

namespace steward {

/// A row of `resources/filetypes/suffixes.tsv`. The system's own table is not used: it differs
/// between computers, and takes a geneticist's `.vcf` for an address card.
struct FileType
{
    enum class Wrapping { None, Compression, Package, CompressedPackage };

    QStringList suffixes;
    QString format;    ///< A code in the EU's list of file types, if there is one.
    QString mediaType; ///< If IANA has registered one.
    Wrapping wrapping = Wrapping::None;
};

const QList<FileType> &knownFileTypes();

/// What a name such as `visits.csv.gz` tells. Either may be null.
struct NamedTypes
{
    const FileType *outer = nullptr;
    const FileType *inner = nullptr; ///< What a compressed file or a package holds.
};

NamedTypes typesNamedBy(const QString &fileName);

} // namespace steward
