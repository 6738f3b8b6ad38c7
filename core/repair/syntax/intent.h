#pragma once

#include "core/repair/syntax/pieces.h"

// What the author meant where punctuation is missing or wrong, told from layout and what follows.
namespace steward::syntax {

/// A record, or a pair of square brackets in one, as far as it has been read.
struct Level
{
    size_t start;                  ///< The subject, or the opening bracket.
    const Level *parent = nullptr; ///< Null for a record.
    bool isBracket = false;
    int fieldIndent = -1;     ///< Of the first field that starts a line.
    int lastFieldIndent = -1; ///< Of the latest one.
    bool hasField = false;
    size_t field = 0; ///< The latest field name.
    size_t value = 0; ///< The first piece of the latest value.
};

/// The punctuation after a value: from `begin` up to the piece `next`. It may be empty.
struct Gap
{
    size_t begin;
    size_t next;
};

enum class Sequel { Value, Field, Record, Closer, Unknown };

/// What starts after `gap`.
Sequel sequelOf(const Pieces &pieces, const Level &level, Gap gap);

/// Whether `level`, in a record that lacks a closing bracket, is laid out as ending at `gap`.
bool bracketEndsAt(const Pieces &pieces, const Level &level, Gap gap, Sequel sequel);
/// Whether the layout shows that all the fields read so far belong inside the bracket.
bool bracketIsEvident(const Pieces &pieces, const Level &level);

} // namespace steward::syntax
