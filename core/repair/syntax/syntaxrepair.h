#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QList>

namespace steward {

struct SyntaxFault
{
    Error error;    ///< With its line and column in the original text.
    QString remedy; ///< What was done about it; empty where it could not be repaired.
};

struct SyntaxRepair
{
    QList<SyntaxFault> faults; ///< In the order of the text.
    QByteArray text;           ///< The original with only the repairs applied.
    bool parses = false;       ///< Whether readTurtle() accepts `text`, and no fault is left.
};

/// Finds every syntax error in Turtle, and repairs those that have one sensible result. No text of
/// a value or a comment is dropped. Valid Turtle comes back as it is.
SyntaxRepair repairSyntax(const QByteArray &utf8);

} // namespace steward
