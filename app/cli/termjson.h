#pragma once

#include "core/rdf/term.h"

#include <QHash>
#include <QJsonValue>

#include <string>

namespace steward {

/// What spelling the terms of one file needs.
struct TermNames
{
    std::string base;
    /// Numbered as they come, so that runs give the same output.
    QHash<Term, qsizetype> unlabelled;
};

QJsonValue termJson(Term term, TermNames &names);

} // namespace steward
