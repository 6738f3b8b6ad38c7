#pragma once

#include "app/cli/command.h"
#include "core/profile/records.h"

namespace steward {

/// The records that --record and --class name, each once. `base` is the place of their file.
Result<QList<Term>> chosenRecords(const Call &call, const Records &records,
                                  const std::string &base);
/// The property that --field names, for a command on `nodes`.
Result<Term> chosenProperty(const Call &call, const Records &records, const QList<Term> &nodes);

} // namespace steward
