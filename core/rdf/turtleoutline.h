#pragma once

#include "core/base/result.h"
#include "core/rdf/turtlelexer.h"

#include <QList>

namespace steward {

/// The deepest nesting of `[` and `(` that is read. Serd recurses, and would overflow its stack.
constexpr int deepestNesting = 200;

/// Where the parts of a Turtle text stand, as byte offsets.
struct TurtleOutline
{
    struct Statement
    {
        quint32 subject;
        quint32 object;
    };
    /// A byte to put in before Serd reads, where it would otherwise misread valid Turtle.
    struct Insertion
    {
        quint32 offset;
        char byte;
    };
    struct Comment
    {
        Token token;
        /// The first statement of the block that it stands in or before; -1 above the prefixes.
        qsizetype statement;
    };

    /// Serd renames labels such as `b1`, and then confuses them with `B1`. This letter goes before
    /// every label in the text, so that none looks like one of Serd's own.
    static constexpr char labelGuard = 'x';

    /// As a value, Serd stumbles over a prefix that starts like `true` or goes beyond ASCII. This
    /// goes before those, and before any that starts with it already.
    static constexpr std::string_view prefixGuard = "x_";

    QList<Statement> statements; ///< In the order in which Serd reports them.
    QList<Insertion> insertions;
    QList<Comment> comments;
};

/// Follows the grammar without building terms. Fails at the first fault, with its place and cause.
Result<TurtleOutline> outlineTurtle(std::string_view text);

} // namespace steward
