#pragma once

#include "core/xlsx/zippackage.h"

#include <QMap>

namespace steward::xlsx {

struct Relationship
{
    QString type;   ///< The last word of it, which the strict and the usual format share.
    QString target; ///< The full name of a part, or an address outside the workbook.
};

/// By their ids.
using Relationships = QMap<QString, Relationship>;

/// What a part refers to. The package itself has the empty name.
Result<Relationships> relationshipsOf(ZipPackage &package, const QString &part);

/// The first target of a type, or nothing.
QString targetOfType(const Relationships &relationships, QStringView type);

} // namespace steward::xlsx
