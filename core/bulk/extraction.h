#pragma once

#include "core/base/result.h"
#include "core/profile/records.h"

namespace steward {

/// The chosen records with what they need: parts, agents, distributions and class statements.
/// A record that stands by itself, such as another dataset or the catalogue, stays a link.
Graph extractRecords(const Records &records, const QList<Term> &chosen);

/// One file to write.
struct Extract
{
    QString path;
    QList<Term> records;
};

/// A file for each record, named after its title. The names are safe on every system and differ
/// from each other, but files of those names may exist.
QList<Extract> extractsIn(const QString &folder, const Records &records, const QList<Term> &chosen,
                          const QString &suffix);

/// The paths that are taken already. Fails where one is `ownPath`, the file of the records.
Result<QStringList> filesInTheWay(const QList<Extract> &extracts, const QString &ownPath);

/// Writes the format that the name asks for, and returns what the steward should know of that.
/// Relative IRIs are completed with `ownPath`, so that they mean the same from the new file.
Result<QStringList> writeExtract(const Records &records, const QString &ownPath,
                                 const Extract &extract);

} // namespace steward
