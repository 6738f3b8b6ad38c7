#pragma once

#include "core/profile/records.h"
#include "core/repair/migration/migrationrules.h"

namespace steward {

struct Rewrite
{
    Edit edit;
    QStringList changes;
};

/// What one rule changes in `records`, which are seen through the target profile.
Rewrite rewriteBy(const MigrationRule &rule, const Records &records,
                  const VocabularyLibrary &vocabularies);

} // namespace steward
