#pragma once

#include "app/cli/console.h"

namespace steward {

/// Prints ids with their labels, as `profiles` and `vocabularies` do without an ID.
void printListing(const QList<std::pair<QString, QString>> &entries, const QString &format,
                  Console &console);

} // namespace steward
