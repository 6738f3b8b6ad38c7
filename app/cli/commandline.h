#pragma once

#include "app/cli/console.h"

#include <QStringList>

namespace steward {

/// Runs the command that `arguments`, without the program's name, ask for.
ExitStatus runCommandLine(const QStringList &arguments, Console &console);

} // namespace steward
