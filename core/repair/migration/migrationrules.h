#pragma once

#include "core/base/result.h"
#include "core/rdf/term.h"

#include <QHash>
#include <QList>

namespace steward {

/// One difference between two profiles; docs/migration.md describes the kinds.
struct MigrationRule
{
    enum class Kind { Rename, Convert, Copy, Type };
    enum class Only { Any, Text, Links };

    Kind kind = Kind::Convert;
    Term recordClass; ///< None: every class of the target profile.
    QList<Term> properties;
    Term to; ///< The property to write, or the type to state.
    Only only = Only::Any;
    Term holder;        ///< The link from the record that a value is copied from.
    QString formerList; ///< The id of a vocabulary whose concepts are matched by name.
    QHash<Term, QString> equivalents; ///< A former value, and what to type for its successor.
};

/// The rules between two neighbouring profiles, in the order in which they apply.
struct MigrationStep
{
    QString from;
    QString to;
    QList<MigrationRule> rules;
};

Result<QList<MigrationStep>> readMigrationSteps(const QByteArray &json);
const Result<QList<MigrationStep>> &bundledMigrationSteps();

} // namespace steward
