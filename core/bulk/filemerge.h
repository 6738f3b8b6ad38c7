#pragma once

#include "core/base/result.h"
#include "core/profile/records.h"

namespace steward {

struct IncomingFile
{
    QString path;
    Graph graph;
    QStringList notices;

    /// An RDF file, or a collection sheet, which is read by `profile`.
    static Result<IncomingFile> read(const QString &path, const Profile &profile);
};

struct FileMergePlan
{
    struct Step
    {
        QString record;
        QString change;
    };

    Edit edit;
    QList<Step> steps;
    /// Fields that get more values than they may have. All are kept, for the steward to choose.
    QList<Step> clashes;
    QStringList notices;
    qsizetype newRecords = 0;
    qsizetype changedRecords = 0;
};

/// Adds what `files` say to the records of the file at `ownPath`, which is empty for a new one.
/// Records are matched by IRI, and blank nodes by what they hold. Nothing is removed.
FileMergePlan planFileMerge(const Records &records, const QString &ownPath,
                            const QList<IncomingFile> &files);

} // namespace steward
