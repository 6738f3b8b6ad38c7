#pragma once

#include "core/base/result.h"

#include <QMap>

namespace steward::fuzzing {

/// Gives any bytes to one of our parsers. The error names the promise that it broke.
using Target = Result<> (*)(const QByteArray &input);

Result<> checkTurtle(const QByteArray &input);
Result<> checkRdfXml(const QByteArray &input);
Result<> checkTypedText(const QByteArray &input);
Result<> checkReport(const QByteArray &input);
Result<> checkSheet(const QByteArray &input);

/// By the names that scripts/fuzz and the folders in tests/fuzz/finds use.
inline QMap<QString, Target> targets()
{
    return {{"turtle", checkTurtle},
            {"rdfxml", checkRdfXml},
            {"typedtext", checkTypedText},
            {"report", checkReport},
            {"sheet", checkSheet}};
}

} // namespace steward::fuzzing
