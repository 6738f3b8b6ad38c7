#pragma once

#include "core/profile/profilelibrary.h"

namespace steward {

/// The ids of two profiles between which records can be moved.
struct MigrationRoute
{
    QString from;
    QString to;

    friend bool operator==(const MigrationRoute &, const MigrationRoute &) = default;
};

/// Every route, also those that pass through another profile.
QList<MigrationRoute> migrationRoutes();

struct Migration
{
    Edit edit;
    QStringList changes;  ///< What the edit does, in sentences that name record and field.
    QStringList toSupply; ///< The errors that the target profile finds after the edit.
    qsizetype errorsLeft = 0;
};

/// What it takes to move `graph` to another profile. No value is lost, and planning again after
/// the edit gives an empty one. The error for an unknown route lists the known ones.
Result<Migration> planMigration(const Graph &graph, const QString &from, const QString &to,
                                const ProfileLibrary &library);

} // namespace steward
