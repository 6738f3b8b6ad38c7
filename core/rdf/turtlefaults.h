#pragma once

#include "core/rdf/turtlelexer.h"

namespace steward {

/// What the grammar wanted where it met something else.
enum class Expected {
    Subject,
    Predicate,
    Value,
    Datatype,
    PrefixName,
    Address,
    DirectiveEnd,
    BlockEnd,
    BracketEnd,
    ListEnd,
};

bool isPunctuation(Expected expected);

// Syntax faults in plain words.
QString describeUnexpected(Expected expected, const Token &token, std::string_view tokenText);
QString describeFault(const Token &token, std::string_view wholeText);
QString describeNestingLimit(int limit);
QString describeUndeclaredPrefix(const QString &prefix);

} // namespace steward
