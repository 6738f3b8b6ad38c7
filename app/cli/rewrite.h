#pragma once

#include "app/cli/command.h"
#include "core/profile/records.h"

namespace steward {

/// What a command would do to a file, and the lines that say so.
struct PlannedRewrite
{
    Edit edit;
    QStringList lines;
};

/// -o and --dry-run, after --profile and --shapes.
QList<QCommandLineOption> rewriteOptions();

/// Reads the first operand, applies what `plan` gives, and writes the result unless it is a dry
/// run.
ExitStatus rewriteFile(const Call &call,
                       const std::function<Result<PlannedRewrite>(const Records &)> &plan);

} // namespace steward
