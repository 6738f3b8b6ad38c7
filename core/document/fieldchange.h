#pragma once

#include "core/base/result.h"
#include "core/profile/records.h"

namespace steward {

/// One change to a field, for any number of records.
struct FieldChange
{
    enum class Mode { Set, Add, Clear };

    Term property;
    Mode mode = Mode::Set;
    QStringList texts; ///< As typed in a form.
    /// Gives new text this language, and leaves text in other languages alone. Without it, text
    /// keeps the language of the value that it replaces.
    std::optional<QString> language;
    QList<Term> values; ///< Chosen rather than typed, such as an agent; they follow the texts.
};

struct ChangedRecords
{
    Edit edit;
    qsizetype count = 0; ///< Of the records that change.
    QStringList notices; ///< What was assumed, and what was kept as typed.
};

/// Fails where a text could mean several things, and names those.
Result<ChangedRecords> changeField(const Records &records, const QList<Term> &nodes,
                                   const FieldChange &change);

/// The nodes of a type, its subclasses included, in the order of the file.
QList<Term> nodesOfType(const Records &records, Term type);

} // namespace steward
