#pragma once

#include "core/document/document.h"
#include "core/profile/profilelibrary.h"

namespace steward::testing {

/// A built-in profile, loaded once for each display language.
ProfilePointer profileOf(const QString &id = QStringLiteral("health-ri-2"));
/// A field of a built-in profile, by prefixed names.
const Field &fieldOf(const QByteArray &type, const QByteArray &property,
                     const QString &id = QStringLiteral("health-ri-2"));
/// A document of a Turtle snippet; see graphOf().
std::unique_ptr<Document> documentOf(const QByteArray &turtle,
                                     const QString &id = QStringLiteral("health-ri-2"));

/// The text of the bundled example, which has no problem.
QByteArray exampleText();

/// Runs a program to its end; a failure to start or a crash gives a status of -1.
struct ProgramRun
{
    int status = -1;
    QByteArray output;
    QByteArray errors;
};
ProgramRun runProgram(const QString &program, const QStringList &arguments);

} // namespace steward::testing
