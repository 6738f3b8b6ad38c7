#pragma once

#include "app/cli/commandline.h"

#include <QBuffer>
#include <QJsonArray>
#include <QJsonObject>

namespace steward::testing {

/// One call of the command line, on streams in memory.
struct CliRun
{
    explicit CliRun(const QStringList &arguments)
    {
        QBuffer outputBuffer(&output);
        QBuffer errorBuffer(&errors);
        outputBuffer.open(QIODevice::WriteOnly);
        errorBuffer.open(QIODevice::WriteOnly);
        Console console(outputBuffer, errorBuffer);
        status = int(runCommandLine(arguments, console));
    }

    QJsonDocument json() const { return QJsonDocument::fromJson(output); }

    int status = 0;
    QByteArray output;
    QByteArray errors;
};

} // namespace steward::testing
