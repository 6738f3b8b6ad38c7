#pragma once

#include "core/document/recordedits.h"

#include <QStringList>

namespace steward {

struct FileDistribution
{
    NewRecord record;    ///< Not in any dataset yet.
    QStringList remarks; ///< Sentences on what was left empty, or is not as one would expect.
};

/// Null where the profile has no distributions.
const RecordClass *distributionClassOf(const Profile &profile);

/// A distribution with the name, size, types and checksum of a local file, in those fields that the
/// profile has. Where the file lies is not recorded. This may take long; see digestOfFile().
Result<FileDistribution> distributionFromFile(const Records &records, const QString &path);

} // namespace steward
